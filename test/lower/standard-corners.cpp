// Less common parts of the standard library.
// RUN: %check -std=c++20 %s 2>&1 | FileCheck %s --implicit-check-not=warning:

#include <any>
#include <functional>
#include <locale>
#include <memory_resource>
#include <stop_token>
#include <streambuf>
#include <string>
#include <vector>

struct Raise {
  int *flag;
  void operator()() const { *flag = 1; }
};

class [[conf::owner]] Frame {
  char bytes[64];
  int number;
  std::vector<int> numbers;
  std::function<void()> step;
  std::pmr::monotonic_buffer_resource arena;
  std::pmr::vector<int *> clients{&arena};

public:
  int *client() { return clients[0]; }
  std::pmr::vector<int> in(std::pmr::memory_resource *theirs) { return std::pmr::vector<int>(4, theirs); }
  std::any boxed() { return std::make_any<std::vector<int>>(numbers.begin(), numbers.end()); }
  void wait(std::stop_token token) { std::stop_callback<Raise> stop(token, Raise{&number}); }

  // CHECK: :[[#@LINE+1]]:{{.*}} warning: rep 'arena' {{.*}} [confine-return]
  std::pmr::vector<int> scratch() { return std::pmr::vector<int>(4, &arena); }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: rep 'arena' {{.*}} [confine-return]
  std::pmr::string name() { return std::pmr::string("name", &arena); }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: rep 'arena' of 'Frame' is passed to 'set_default_resource'
  void install() { std::pmr::set_default_resource(&arena); }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: rep 'step' {{.*}} [confine-return]
  Raise *functor() { return step.target<Raise>(); }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}} rep 'bytes' {{.*}} [confine-readonly]
  const char *digit(const std::ctype<char> &kinds) { return kinds.scan_is(kinds.digit, bytes, bytes + 4); }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: rep 'number' {{.*}} [confine-return]
  std::stop_callback<Raise> on(std::stop_token token) { return std::stop_callback<Raise>(token, Raise{&number}); }
};

class [[conf::owner]] Sink : public std::streambuf {
  char line[80];

public:
  Sink() { setp(line, line + sizeof line); }
  Sink(Sink &&) = delete;
  long size() const { return pptr() - pbase(); }
  std::streambuf *self() { return this; }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: rep {{.*}} [confine-return]
  char *pending() { return pbase(); }
};
