// A session posts closures that capture only shared_from_this or copies of its
// data.
#include <deque>
#include <functional>
#include <memory>
#include <string>

struct EventLoop {
  virtual ~EventLoop() = default;
  virtual void post(std::function<void()> fn) = 0;
};

class [[conf::owner]] Session : public std::enable_shared_from_this<Session> {
public:
  Session(EventLoop &loop, std::string peer)
      : loop_(loop), peer_(std::move(peer)) {}
  void send(std::string msg) {
    outbox_.push_back(std::move(msg));
    if (outbox_.size() == 1)
      loop_.post([self = shared_from_this()] { self->pump(); });
  }
  std::function<std::string()> label() const {
    return [peer = peer_, sent = sent_] {
      return peer + ":" + std::to_string(sent);
    };
  }

private:
  void pump() {
    while (!outbox_.empty()) {
      sent_ += outbox_.front().size();
      outbox_.pop_front();
    }
  }
  EventLoop &loop_;
  std::string peer_;
  std::deque<std::string> outbox_;
  std::size_t sent_ = 0;
};
