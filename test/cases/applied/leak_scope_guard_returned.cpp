// A scope guard handed to the client holds a closure that captures a member by reference.
#include <string>
#include <utility>
#include <vector>

template <class F> struct Finally {
  F action;
  explicit Finally(F f) : action(std::move(f)) {}
  Finally(const Finally &) = delete;
  ~Finally() { action(); }
};
template <class F> Finally<F> finally(F f) { return Finally<F>(std::move(f)); }

class [[conf::owner]] Tracer {
  std::vector<std::string> stack_;
  int muted_ = 0;

public:
  auto mute() {
    ++muted_;
    return finally([this] { --muted_; });
  }
  auto enter(std::string name) {
    auto &frames = stack_;
    frames.push_back(std::move(name));
    return finally([&frames] { frames.pop_back(); }); // LEAK
  }
  std::size_t depth() const { return muted_ ? 0 : stack_.size(); }
};

void work(Tracer &t) {
  auto quiet = t.mute();
  auto frame = t.enter("work");
}
