// Idle connections are partitioned to the back and moved to another pool.
#include <algorithm>
#include <iterator>
#include <memory>
#include <vector>

class [[conf::owner]] ConnectionPool {
  struct [[conf::rep]] Connection {
    int fd = -1;
    long lastUsed = 0;
  };
  std::vector<std::unique_ptr<Connection>> open_;

public:
  void add(int fd, long now) {
    open_.push_back(std::make_unique<Connection>());
    open_.back()->fd = fd;
    open_.back()->lastUsed = now;
  }
  std::size_t size() const { return open_.size(); }
  void retireIdle(long cutoff, ConnectionPool &closing) {
    if (&closing == this)
      return;
    auto idle = std::stable_partition(
        open_.begin(), open_.end(),
        [cutoff](const auto &c) { return c->lastUsed >= cutoff; });
    closing.open_.insert(closing.open_.end(), std::make_move_iterator(idle),
                         std::make_move_iterator(open_.end()));
    open_.erase(idle, open_.end());
  }
};
