// A member coroutine yields the address of each private reading to whoever resumes it.
// FLAGS: -std=c++20
#include <coroutine>
#include <cstddef>
#include <exception>
#include <utility>
#include <vector>

class SlotStream {
public:
  struct promise_type {
    SlotStream get_return_object() { return SlotStream(Handle::from_promise(*this)); }
    std::suspend_always initial_suspend() noexcept { return {}; }
    std::suspend_always final_suspend() noexcept { return {}; }
    void return_void() {}
    void unhandled_exception() { std::terminate(); }

    std::suspend_always yield_value(int* slot) {
      current = slot;  // LEAK
      return {};
    }

    int* current = nullptr;
  };
  using Handle = std::coroutine_handle<promise_type>;

  explicit SlotStream(Handle handle) : handle_(handle) {}
  SlotStream(SlotStream&& other) noexcept : handle_(std::exchange(other.handle_, {})) {}

  ~SlotStream() {
    if (handle_)
      handle_.destroy();
  }

  int* next() {
    if (!handle_.done())
      handle_.resume();
    return std::exchange(handle_.promise().current, nullptr);
  }

private:
  Handle handle_;
};

class [[conf::owner]] Gauge {
public:
  void record(int reading) { readings_.push_back(reading); }
  int latest() const { return readings_.back(); }
  std::size_t size() const { return readings_.size(); }

  SlotStream replay() {  // LEAK
    for (std::size_t i = 0; i < readings_.size(); ++i)
      co_yield &readings_[i];  // LEAK
  }

private:
  std::vector<int> readings_;
};
