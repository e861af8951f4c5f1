// A member coroutine holds only this and an index across suspensions and yields
// copies.
//
// FLAGS: -std=c++20
#include <coroutine>
#include <cstddef>
#include <exception>
#include <optional>
#include <string>
#include <utility>
#include <vector>

class TitleStream {
public:
  struct promise_type {
    TitleStream get_return_object() {
      return TitleStream(Handle::from_promise(*this));
    }
    std::suspend_always initial_suspend() noexcept { return {}; }
    std::suspend_always final_suspend() noexcept { return {}; }
    void return_void() {}
    void unhandled_exception() { std::terminate(); }

    std::suspend_always yield_value(std::string title) {
      current = std::move(title);
      return {};
    }

    std::optional<std::string> current;
  };
  using Handle = std::coroutine_handle<promise_type>;

  explicit TitleStream(Handle handle) : handle_(handle) {}
  TitleStream(TitleStream &&other) noexcept
      : handle_(std::exchange(other.handle_, {})) {}

  ~TitleStream() {
    if (handle_)
      handle_.destroy();
  }

  std::optional<std::string> next() {
    if (!handle_.done())
      handle_.resume();
    return std::exchange(handle_.promise().current, std::nullopt);
  }

private:
  Handle handle_;
};

class [[conf::owner]] Playlist {
public:
  void add(std::string title) { titles_.push_back(std::move(title)); }
  std::size_t size() const { return titles_.size(); }

  TitleStream play() const {
    for (std::size_t i = 0; i < titles_.size(); ++i) {
      std::string title = titles_[i];
      co_yield title;
    }
  }

private:
  std::vector<std::string> titles_;
};
