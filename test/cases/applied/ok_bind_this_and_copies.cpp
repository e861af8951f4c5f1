// std::bind hands the event loop only this, shared_from_this and copies, while
// a binder over rep stays local.
#include <algorithm>
#include <functional>
#include <memory>
#include <string>
#include <vector>

struct EventLoop {
  virtual ~EventLoop() = default;
  virtual void post(std::function<void()> task) = 0;
};

void logPeer(const std::string &peer, std::size_t pending);

class [[conf::owner]] Connection
    : public std::enable_shared_from_this<Connection> {
public:
  Connection(EventLoop &loop, std::string peer)
      : loop_(loop), peer_(std::move(peer)) {}

  void send(const std::vector<std::string> &frames) {
    using std::placeholders::_1;
    std::for_each(frames.begin(), frames.end(),
                  std::bind(&Connection::frame, std::ref(out_), _1));
    loop_.post(std::bind(&Connection::flush, shared_from_this()));
    loop_.post(std::bind(logPeer, peer_, out_.size()));
  }

  std::function<void()> flusher() {
    return std::bind(&Connection::flush, this);
  }

  void flush() { out_.clear(); }

private:
  static void frame(std::string &into, const std::string &body) {
    into += static_cast<char>(body.size());
    into += body;
  }
  EventLoop &loop_;
  std::string peer_;
  std::string out_;
};

void greet(EventLoop &loop) {
  auto c = std::make_shared<Connection>(loop, "peer");
  c->send({"hello"});
  c->flusher()();
}
