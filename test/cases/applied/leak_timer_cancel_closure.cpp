// A timer wheel returns a cancel function that captures a pointer to the timer's record.
#include <array>
#include <functional>
#include <list>
#include <utility>

class [[conf::owner]] TimerWheel {
public:
  using Task = std::function<void()>;
  TimerWheel() = default;
  TimerWheel(const TimerWheel &) = delete;
  TimerWheel &operator=(const TimerWheel &) = delete;

  void after(unsigned ticks, Task task) { enqueue(ticks, std::move(task)); }
  Task cancellable(unsigned ticks, Task task);
  void tick();
  unsigned now() const { return now_; }

private:
  struct [[conf::rep]] Timer {
    unsigned due = 0;
    bool cancelled = false;
    Task task;
  };
  Timer &enqueue(unsigned ticks, Task task);
  std::array<std::list<Timer>, 64> buckets_;
  unsigned now_ = 0;
};

TimerWheel::Timer &TimerWheel::enqueue(unsigned ticks, Task task) {
  auto &bucket = buckets_[(now_ + ticks) % buckets_.size()];
  Timer &t = bucket.emplace_back();
  t.due = now_ + ticks;
  t.task = std::move(task);
  return t;
}

TimerWheel::Task TimerWheel::cancellable(unsigned ticks, Task task) {
  Timer *t = &enqueue(ticks, std::move(task));
  return [t] { t->cancelled = true; }; // LEAK
}

void TimerWheel::tick() {
  auto &bucket = buckets_[++now_ % buckets_.size()];
  for (auto it = bucket.begin(); it != bucket.end();) {
    if (it->due > now_) {
      ++it;
      continue;
    }
    if (!it->cancelled) it->task();
    it = bucket.erase(it);
  }
}
