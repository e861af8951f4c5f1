// RUN: %verify %s -std=c++20
#include <coroutine>
#include <string>

template <class T> struct Task {
  struct promise_type {
    T value;
    Task get_return_object() { return {std::coroutine_handle<promise_type>::from_promise(*this)}; }
    std::suspend_always initial_suspend() { return {}; }
    std::suspend_always final_suspend() noexcept { return {}; }
    std::suspend_always yield_value(T v) { value = v; return {}; }
    void return_value(T v) { value = v; }
    void unhandled_exception() {}
  };
  std::coroutine_handle<promise_type> handle;
  bool await_ready() { return true; }
  void await_suspend(std::coroutine_handle<>) {}
  T await_resume() { return handle.promise().value; }
};

char *pending;
struct Read {
  char *into;
  bool await_ready() { return false; }
  void await_suspend(std::coroutine_handle<>) { pending = into; }
  void await_resume() {}
};

class [[conf::owner]] Socket {
  char buffer[16];
  Task<char *> inner() { co_return buffer; }

public:
  Task<char> first() { co_return *co_await inner(); }
  Task<std::string> lines() { co_yield buffer; co_return ""; }
  Task<char *> outer() { co_return co_await inner(); } // expected-warning {{[confine-return]}}
  Task<int> read() { co_await Read{buffer}; co_return 0; } // expected-warning {{[confine-argument]}}
};
