// A std::list node is spliced to another tier and its index entry follows.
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
  void put(int key, const std::string &value) {
    if (index_.count(key))
      return;
    order_.push_front({key, value});
    index_[key] = order_.begin();
  }
  bool promote(int key, CacheTier &hot) {
    auto found = index_.find(key);
    if (found == index_.end() || hot.index_.count(key))
      return false;
    auto node = found->second;
    index_.erase(found);
    hot.order_.splice(hot.order_.begin(), order_, node);
    hot.index_[key] = hot.order_.begin();
    return true;
  }
};
