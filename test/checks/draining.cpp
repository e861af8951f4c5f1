// A container that is moved out of its owner, with what it still points to.
// RUN: %verify %s
#include <memory>
#include <string>
#include <string_view>
#include <thread>
#include <utility>
#include <vector>

struct Sink { virtual void line(const std::string &); };

class [[conf::owner]] Log {
  std::vector<std::string> lines, spare;
  std::unique_ptr<std::string> last;
  Sink *sink;
  bool open;

  void flush() {
    std::vector<std::string> batch;
    batch.swap(lines);
    for (auto &each : batch) sink->line(each);
  }

  void loop() { while (open) flush(); }

public:
  void twice() { flush(); flush(); }
  std::thread spawn() { return std::thread(&Log::loop, this); }
  void work() {
    while (open) {
      auto batch = std::move(lines);
      lines.clear();
      for (auto &each : batch) sink->line(each);
    }
  }
  void old() {
    while (open) sink->line(*std::exchange(last, std::make_unique<std::string>()));
  }
  void current() {
    while (open) {
      auto old = std::exchange(last, std::make_unique<std::string>());
      sink->line(*last); // expected-warning {{[confine-readonly]}}
    }
  }
  void lend() {
    last = std::make_unique<std::string>();
    auto held = std::move(last);
    sink->line(*held); // expected-warning {{[confine-readonly]}}
    last = std::move(held);
  }
  void rotate() {
    lines = std::vector<std::string>(1);
    lines.swap(spare);
    sink->line(spare[0]); // expected-warning {{[confine-readonly]}}
  }
};

class [[conf::owner]] Lexer {
  struct Mark { const char *at; };
  std::string text;
  std::unique_ptr<Mark> mark;
  struct {
    std::vector<std::string_view> words;
    std::vector<int> lengths;
  } found;

public:
  Lexer(Lexer &&) = delete;
  void scan() { found.words.push_back(text); mark->at = text.data(); }
  auto words() { return std::move(found.words); } // expected-warning {{[confine-return]}}
  auto place() { return std::move(mark); } // expected-warning {{[confine-return]}}
  auto lengths() { return std::move(found.lengths); }
};
