// A templated LRU cache keeps iterators into its own list and hands out only
// elements.
#include <list>
#include <string>
#include <unordered_map>
#include <utility>

template <class K, class V> class [[conf::owner]] Lru {
public:
  explicit Lru(std::size_t cap) : cap_(cap) {}
  Lru(const Lru &) = delete;
  Lru &operator=(const Lru &) = delete;
  V *find(const K &key) {
    auto it = index_.find(key);
    if (it == index_.end())
      return nullptr;
    order_.splice(order_.begin(), order_, it->second);
    return &it->second->value;
  }
  void put(const K &key, V value) {
    if (V *old = find(key)) {
      *old = std::move(value);
      return;
    }
    order_.push_front(Entry{key, std::move(value)});
    index_.emplace(key, order_.begin());
    if (order_.size() > cap_) {
      index_.erase(order_.back().key);
      order_.pop_back();
    }
  }
  const K &newest() const { return order_.front().key; }

private:
  struct Entry {
    K key;
    V value;
  };
  std::size_t cap_;
  std::list<Entry> order_;
  std::unordered_map<K, typename std::list<Entry>::iterator> index_;
};

template class Lru<std::string, int>;
template class Lru<int, std::string>;
