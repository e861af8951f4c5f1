// The copy has its own list, but its index holds iterators into the source's list.
#include <list>
#include <string>
#include <unordered_map>

class [[conf::owner]] PathCache {
  struct Entry {
    std::string path;
    long inode;
  };
  std::list<Entry> order_;
  std::unordered_map<std::string, std::list<Entry>::iterator> index_;

public:
  PathCache() = default;
  PathCache(const PathCache &other) : order_(other.order_) {
    for (const auto &[path, position] : other.index_) // LEAK
      index_.emplace(path, position); // LEAK
  }
  PathCache &operator=(const PathCache &) = delete;
  void put(const std::string &path, long inode) {
    auto it = index_.find(path);
    if (it != index_.end())
      order_.erase(it->second);
    order_.push_front({path, inode});
    index_[path] = order_.begin();
  }
  long lookup(const std::string &path) const {
    auto it = index_.find(path);
    return it == index_.end() ? -1 : it->second->inode;
  }
};
