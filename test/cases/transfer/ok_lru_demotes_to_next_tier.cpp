// A cache splices its oldest entry into the next tier after dropping it from
// its own index.
#include <iterator>
#include <list>
#include <string>
#include <unordered_map>
class [[conf::owner]] CacheTier {
  struct Entry {
    int key;
    std::string value;
  };
  std::list<Entry> order_;
  std::unordered_map<int, std::list<Entry>::iterator> index_;

public:
  CacheTier() = default;
  CacheTier(const CacheTier &) = delete;
  CacheTier &operator=(const CacheTier &) = delete;
  void erase(int key) {
    auto it = index_.find(key);
    if (it == index_.end())
      return;
    order_.erase(it->second);
    index_.erase(it);
  }
  void put(int key, std::string value) {
    erase(key);
    order_.push_front({key, std::move(value)});
    index_[key] = order_.begin();
  }
  void demoteOldest(CacheTier &colder) {
    if (order_.empty() || &colder == this)
      return;
    auto oldest = std::prev(order_.end());
    int key = oldest->key;
    index_.erase(key);
    colder.erase(key);
    colder.order_.splice(colder.order_.begin(), order_, oldest);
    colder.index_[key] = colder.order_.begin();
  }
};
