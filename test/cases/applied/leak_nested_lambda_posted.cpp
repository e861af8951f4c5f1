// An inner lambda posted to the client's executor captures the outer lambda's element by reference.
#include <algorithm>
#include <functional>
#include <string>
#include <vector>

struct Executor {
  virtual ~Executor() = default;
  virtual void post(std::function<void()> task) = 0;
};

class [[conf::owner]] Uploader {
  struct Part {
    std::string name;
    int tries;
  };
  std::vector<Part> parts_;
  Executor &exec_;
  int rounds_ = 0;

public:
  explicit Uploader(Executor &e) : exec_(e) {}
  void add(std::string name) { parts_.push_back({std::move(name), 0}); }
  void retryAll() {
    auto retry = [this](Part &p) {
      if (p.tries > 3) return;
      exec_.post([&p] { ++p.tries; }); // LEAK
    };
    std::for_each(parts_.begin(), parts_.end(), retry); // LEAK
    exec_.post([this] { ++rounds_; });
  }
};
