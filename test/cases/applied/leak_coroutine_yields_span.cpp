// A generator method yields writable spans over the owner's private sample buffer.
// FLAGS: -std=c++20
#include <coroutine>
#include <exception>
#include <span>
#include <utility>
#include <vector>

template <class T>
class Generator {
public:
  struct promise_type {
    T current{};
    Generator get_return_object() { return Generator(Handle::from_promise(*this)); }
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
  Generator(Generator&& o) noexcept : h_(std::exchange(o.h_, {})) {}
  ~Generator() { if (h_) h_.destroy(); }
  bool next() { h_.resume(); return !h_.done(); }
  T value() const { return h_.promise().current; }

private:
  explicit Generator(Handle h) : h_(h) {}
  Handle h_;
};

class [[conf::owner]] AudioClip {
public:
  explicit AudioClip(std::size_t n) : samples_(n) {}

  Generator<std::span<float>> blocks(std::size_t size) {
    for (std::size_t at = 0; at + size <= samples_.size(); at += size) {
      std::span<float> block(samples_.data() + at, size);
      co_yield block; // LEAK
    }
  }

private:
  std::vector<float> samples_;
};

int countBlocks() {
  AudioClip clip(1024);
  int n = 0;
  for (auto g = clip.blocks(256); g.next();) ++n;
  return n;
}
