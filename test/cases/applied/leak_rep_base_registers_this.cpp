// An event loop's rep watcher derives from a base class that publishes this in a global.
#include <functional>
#include <map>
#include <memory>
#include <vector>

class Traced;
Traced *g_lastTraced = nullptr;

class Traced {
public:
  void trace() { g_lastTraced = this; } // LEAK
  unsigned hits() const { return hits_; }

protected:
  void hit() { ++hits_; }

private:
  unsigned hits_ = 0;
};

class [[conf::owner]] Reactor {
public:
  void watch(int fd, std::function<void(int)> handler);
  void unwatch(int fd) { watchers_.erase(fd); }
  void dispatch(const std::vector<int> &ready);
  unsigned hits(int fd) const { return watchers_.at(fd)->hits(); }

private:
  struct [[conf::rep]] Watcher : Traced { // LEAK
    int fd = -1;
    std::function<void(int)> handler;
    void fire() {
      hit();
      handler(fd);
    }
  };
  std::map<int, std::unique_ptr<Watcher>> watchers_;
};

void Reactor::watch(int fd, std::function<void(int)> handler) {
  auto &w = watchers_[fd];
  w = std::make_unique<Watcher>();
  w->fd = fd;
  w->handler = std::move(handler);
  w->trace(); // LEAK
}

void Reactor::dispatch(const std::vector<int> &ready) {
  for (int fd : ready) {
    auto it = watchers_.find(fd);
    if (it != watchers_.end()) it->second->fire();
  }
}
