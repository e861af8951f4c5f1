// An LRU cache's rep entries derive from a plain base class whose methods never
// let this escape.
#include <list>
#include <optional>
#include <string>
#include <unordered_map>

class HitCounter {
public:
  void touch() {
    ++hits_;
    ++totalHits;
  }
  unsigned hits() const { return hits_; }
  bool colderThan(const HitCounter &o) const {
    return this != &o && hits_ < o.hits_;
  }
  static inline unsigned long totalHits = 0;

private:
  unsigned hits_ = 0;
};

class [[conf::owner]] LruCache {
public:
  explicit LruCache(std::size_t limit) : limit_(limit) {}
  LruCache(const LruCache &) = delete;
  LruCache &operator=(const LruCache &) = delete;
  void put(const std::string &key, std::string value);
  std::optional<std::string> get(const std::string &key);
  bool skewed() const {
    return !order_.empty() && order_.back().colderThan(order_.front());
  }

private:
  struct [[conf::rep]] Entry : HitCounter {
    Entry(std::string k, std::string v)
        : key(std::move(k)), value(std::move(v)) {}
    std::string key, value;
  };
  std::size_t limit_;
  std::list<Entry> order_;
  std::unordered_map<std::string, std::list<Entry>::iterator> index_;
};

void LruCache::put(const std::string &key, std::string value) {
  if (auto it = index_.find(key); it != index_.end())
    order_.erase(it->second);
  order_.emplace_front(key, std::move(value));
  index_[key] = order_.begin();
  if (order_.size() > limit_) {
    index_.erase(order_.back().key);
    order_.pop_back();
  }
}

std::optional<std::string> LruCache::get(const std::string &key) {
  auto it = index_.find(key);
  if (it == index_.end())
    return std::nullopt;
  order_.splice(order_.begin(), order_, it->second);
  it->second->touch();
  return it->second->value;
}
