// A move-only LRU cache keeps iterators into its own list and hands out only
// elements.
#include <functional>
#include <list>
#include <string>
#include <unordered_map>

template <class K, class V> class [[conf::owner]] Lru {
  struct Item {
    K key;
    V value;
  };
  std::list<Item> order_;
  std::unordered_map<K, typename std::list<Item>::iterator> index_;
  std::function<void(const K &, V &)> evicted_;
  std::size_t limit_;

public:
  Lru(std::size_t n, std::function<void(const K &, V &)> f)
      : evicted_(std::move(f)), limit_(n) {}
  Lru(const Lru &) = delete;
  Lru &operator=(const Lru &) = delete;
  V *find(const K &k) {
    auto it = index_.find(k);
    if (it == index_.end())
      return nullptr;
    order_.splice(order_.begin(), order_, it->second);
    return &it->second->value;
  }
  template <class Make> V &obtain(const K &k, Make make) {
    if (V *v = find(k))
      return *v;
    if (order_.size() == limit_) {
      Item &old = order_.back();
      if (evicted_)
        evicted_(old.key, old.value);
      index_.erase(old.key);
      order_.pop_back();
    }
    order_.push_front(Item{k, make(k)});
    index_[k] = order_.begin();
    return order_.front().value;
  }
};

std::string use() {
  Lru<int, std::string> c(2, nullptr);
  return c.obtain(1, [](const int &k) { return std::to_string(k); });
}
