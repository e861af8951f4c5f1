// std::visit passes the live alternative of a private variant to a visitor the client chose.
#include <string>
#include <utility>
#include <variant>
#include <vector>

struct Idle { int retries = 0; };
struct Handshake { std::string nonce; };
struct Established { std::vector<unsigned char> sessionKey; };

class [[conf::owner]] TlsSession {
public:
  void start(std::string nonce) { state_ = Handshake{std::move(nonce)}; }
  void finish() { state_.emplace<Established>().sessionKey.resize(32); }
  bool ready() const { return std::holds_alternative<Established>(state_); }

  template <class Visitor>
  void inspect(Visitor&& v) {
    std::visit(std::forward<Visitor>(v), state_); // LEAK
  }

private:
  std::variant<Idle, Handshake, Established> state_;
};

struct KeyGrabber {
  Established* seen = nullptr;
  void operator()(Idle&) {}
  void operator()(Handshake&) {}
  void operator()(Established& e) { seen = &e; }
};

bool debugSession() {
  TlsSession s;
  s.start("abc");
  s.finish();
  KeyGrabber g;
  s.inspect(g);
  return s.ready();
}
