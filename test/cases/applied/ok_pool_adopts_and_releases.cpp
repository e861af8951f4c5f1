// A connection pool adopts plain connections by unique_ptr and gives each away
// whole on checkout.
#include <deque>
#include <memory>
#include <mutex>
#include <string>
#include <utility>

struct Connection {
  std::string database;
  int age = 0;
  bool stale() const { return age > 100; }
};

class [[conf::owner]] Pool {
public:
  Pool(std::string database, std::size_t limit)
      : database_(std::move(database)), limit_(limit) {}
  std::unique_ptr<Connection> checkout();
  void checkin(std::unique_ptr<Connection> c);
  std::deque<std::unique_ptr<Connection>> evictAll() {
    std::lock_guard<std::mutex> lock(mutex_);
    return std::exchange(idle_, {});
  }
  std::size_t idle() const {
    std::lock_guard<std::mutex> lock(mutex_);
    return idle_.size();
  }

private:
  std::unique_ptr<Connection> open() const {
    auto c = std::make_unique<Connection>();
    c->database = database_;
    return c;
  }
  mutable std::mutex mutex_;
  std::string database_;
  std::size_t limit_;
  std::deque<std::unique_ptr<Connection>> idle_;
};

std::unique_ptr<Connection> Pool::checkout() {
  std::unique_lock<std::mutex> lock(mutex_);
  while (!idle_.empty()) {
    std::unique_ptr<Connection> c = std::move(idle_.front());
    idle_.pop_front();
    if (!c->stale())
      return c;
  }
  lock.unlock();
  return open();
}

void Pool::checkin(std::unique_ptr<Connection> c) {
  std::lock_guard<std::mutex> lock(mutex_);
  ++c->age;
  if (idle_.size() < limit_)
    idle_.push_back(std::move(c));
}
