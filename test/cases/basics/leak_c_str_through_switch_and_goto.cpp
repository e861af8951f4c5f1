// On one path through a switch, a ternary and a goto, the returned text is a member's own buffer.
#include <string>

class [[conf::owner]] Download {
public:
  enum State { Waiting, Running, Failed };

  void start() { state_ = Running; }
  void fail(const std::string& reason) {
    state_ = Failed;
    reason_ = reason;
  }
  void capitalise() { reason_[0] = 'T'; }
  State state() const { return state_; }
  const char* describe() const { // LEAK
    const char* text = "waiting";
    switch (state_) {
    case Running:
      return "running";
    case Failed:
      text = reason_.empty() ? "failed" : reason_.c_str(); // LEAK
      goto done;
    default:
      break;
    }
    text = "not started";
  done:
    return text; // LEAK
  }

private:
  State state_ = Waiting;
  std::string reason_;
};
