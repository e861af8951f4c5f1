// An LRU cache keeps list iterators in its index and hands out only elements
// and copies.
#include <cstddef>
#include <functional>
#include <list>
#include <optional>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

template <class Key, class Value> class [[conf::owner]] LruCache {
public:
  struct Stats {
    std::size_t hits = 0;
    std::size_t misses = 0;
  };
  using EvictionHandler = std::function<void(const Key &, Value &)>;

  explicit LruCache(std::size_t capacity) : capacity_(capacity) {}
  LruCache(const LruCache &) = delete;
  LruCache &operator=(const LruCache &) = delete;

  void on_eviction(EvictionHandler handler) { evicted_ = std::move(handler); }

  void put(const Key &key, Value value) {
    if (auto found = index_.find(key); found != index_.end()) {
      found->second->value = std::move(value);
      touch(found->second);
      return;
    }
    order_.push_front(Entry{key, std::move(value)});
    index_.emplace(key, order_.begin());
    trim();
  }

  std::optional<Value> get(const Key &key) {
    auto found = index_.find(key);
    if (found == index_.end()) {
      ++stats_.misses;
      return std::nullopt;
    }
    ++stats_.hits;
    touch(found->second);
    return found->second->value;
  }

  const Value *peek(const Key &key) const {
    auto found = index_.find(key);
    if (found == index_.end())
      return nullptr;
    return &found->second->value;
  }

  bool erase(const Key &key) {
    auto found = index_.find(key);
    if (found == index_.end())
      return false;
    order_.erase(found->second);
    index_.erase(found);
    return true;
  }

  void resize(std::size_t capacity) {
    capacity_ = capacity;
    trim();
  }

  std::vector<Key> keys_by_recency() const {
    std::vector<Key> keys;
    keys.reserve(order_.size());
    for (const Entry &entry : order_)
      keys.push_back(entry.key);
    return keys;
  }

  Stats stats() const { return stats_; }
  std::size_t size() const { return order_.size(); }

private:
  struct [[conf::rep]] Entry {
    Key key;
    Value value;
  };
  using Position = typename std::list<Entry>::iterator;

  void touch(Position position) {
    order_.splice(order_.begin(), order_, position);
  }

  void trim() {
    while (order_.size() > capacity_) {
      Entry &oldest = order_.back();
      if (evicted_)
        evicted_(oldest.key, oldest.value);
      index_.erase(oldest.key);
      order_.pop_back();
    }
  }

  std::list<Entry> order_;
  std::unordered_map<Key, Position> index_;
  std::size_t capacity_;
  Stats stats_;
  EvictionHandler evicted_;
};

template class LruCache<int, std::string>;
