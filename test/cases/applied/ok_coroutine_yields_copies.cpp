// Generator methods keep iterators into rep across suspensions but yield only
// copies and client pointers.
//
// FLAGS: -std=c++20
#include <coroutine>
#include <exception>
#include <map>
#include <string>
#include <utility>

template <class T> class Generator {
public:
  struct promise_type {
    T current{};
    Generator get_return_object() {
      return Generator(Handle::from_promise(*this));
    }
    std::suspend_always initial_suspend() noexcept { return {}; }
    std::suspend_always final_suspend() noexcept { return {}; }
    std::suspend_always yield_value(T v) {
      current = std::move(v);
      return {};
    }
    void return_void() {}
    void unhandled_exception() { std::terminate(); }
  };
  using Handle = std::coroutine_handle<promise_type>;
  Generator(Generator &&o) noexcept : h_(std::exchange(o.h_, {})) {}
  ~Generator() {
    if (h_)
      h_.destroy();
  }
  bool next() {
    h_.resume();
    return !h_.done();
  }
  T value() const { return h_.promise().current; }

private:
  explicit Generator(Handle h) : h_(h) {}
  Handle h_;
};

struct Peer {
  int port = 0;
};

class [[conf::owner]] Directory {
public:
  void add(const std::string &name, Peer *p) { peers_[name] = p; }

  Generator<std::string> names(std::string from) const {
    for (auto it = peers_.lower_bound(from); it != peers_.end(); ++it)
      co_yield it->first;
  }

  Generator<Peer *> peers() const {
    for (const auto &entry : peers_)
      co_yield entry.second;
  }

private:
  std::map<std::string, Peer *> peers_;
};

std::size_t walk(Peer &p) {
  Directory d;
  d.add("a", &p);
  std::size_t n = 0;
  for (auto g = d.names(""); g.next();)
    n += g.value().size();
  for (auto g = d.peers(); g.next();)
    g.value()->port++;
  return n;
}
