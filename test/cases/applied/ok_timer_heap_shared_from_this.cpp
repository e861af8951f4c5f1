// A timer heap re-arms itself on the client's executor with a closure holding
// only shared_from_this().
#include <algorithm>
#include <chrono>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

using Clock = std::chrono::steady_clock;
struct Executor {
  virtual ~Executor() = default;
  virtual void at(Clock::time_point when, std::function<void()> fn) = 0;
};

class [[conf::owner]] Timers : public std::enable_shared_from_this<Timers> {
public:
  explicit Timers(Executor &e) : executor_(e) {}
  Executor &executor() const { return executor_; }
  void add(Clock::duration delay, std::function<void()> fn) {
    heap_.push_back(Entry{Clock::now() + delay, std::move(fn)});
    std::push_heap(heap_.begin(), heap_.end(), later);
    arm();
  }
  std::optional<Clock::time_point> nextDeadline() const {
    if (heap_.empty())
      return std::nullopt;
    return heap_.front().due;
  }

private:
  struct [[conf::rep]] Entry {
    Clock::time_point due;
    std::function<void()> fn;
  };
  static bool later(const Entry &a, const Entry &b) { return a.due > b.due; }
  void arm();
  void expire();
  Executor &executor_;
  std::vector<Entry> heap_;
};

void Timers::arm() {
  if (heap_.empty())
    return;
  executor_.at(heap_.front().due,
               [self = shared_from_this()] { self->expire(); });
}

void Timers::expire() {
  while (!heap_.empty() && heap_.front().due <= Clock::now()) {
    std::pop_heap(heap_.begin(), heap_.end(), later);
    auto fn = std::move(heap_.back().fn);
    heap_.pop_back();
    fn();
  }
  arm();
}
