// A connection pool passes a rep-class object to a free function that has no visible body.
#include <memory>
#include <mutex>
#include <string>
#include <vector>

extern "C" int db_connect(int port);
extern "C" void db_close(int fd);
extern "C" void watchdog_track(int fd, void *cookie);

class [[conf::owner]] ConnectionPool {
public:
  explicit ConnectionPool(int port) : port_(port) {}
  ~ConnectionPool();
  int acquire();
  void release(int fd);

private:
  struct [[conf::rep]] Connection {
    int fd = -1;
    bool busy = false;
    unsigned uses = 0;
  };
  Connection *idle() {
    for (auto &c : all_)
      if (!c->busy) return c.get();
    return nullptr;
  }
  int port_;
  std::mutex mutex_;
  std::vector<std::unique_ptr<Connection>> all_;
};

ConnectionPool::~ConnectionPool() {
  for (auto &c : all_) db_close(c->fd);
}

int ConnectionPool::acquire() {
  std::lock_guard<std::mutex> lock(mutex_);
  Connection *c = idle();
  if (!c) {
    all_.push_back(std::make_unique<Connection>());
    c = all_.back().get();
    c->fd = db_connect(port_);
    watchdog_track(c->fd, c); // LEAK
  }
  c->busy = true;
  ++c->uses;
  return c->fd;
}

void ConnectionPool::release(int fd) {
  std::lock_guard<std::mutex> lock(mutex_);
  for (auto &c : all_)
    if (c->fd == fd) c->busy = false;
}
