// priority_queue, queue and stack members hold client pointers and values that
// are copied, moved or swapped out.
#include <memory>
#include <queue>
#include <stack>
#include <string>
#include <utility>
#include <vector>

struct Job {
  virtual ~Job() = default;
  virtual void run(std::string label) = 0;
};

class [[conf::owner]] Scheduler {
  struct Ticket {
    int priority;
    Job *job;
    std::string label;
  };
  struct Lower {
    bool operator()(const Ticket &a, const Ticket &b) const {
      return a.priority < b.priority;
    }
  };

public:
  void submit(Job &job, int priority, std::string label) {
    ready_.push({priority, &job, std::move(label)});
  }

  Job *runNext() {
    const Ticket &t = ready_.top();
    Job *job = t.job;
    job->run(t.label);
    done_.push(t.label);
    ready_.pop();
    return job;
  }

  std::queue<std::string> takeHistory() {
    std::queue<std::string> out;
    out.swap(done_);
    return out;
  }

  void recycle(std::unique_ptr<char[]> stack) { spare_.push(std::move(stack)); }

  std::unique_ptr<char[]> acquireStack() {
    if (spare_.empty())
      return std::make_unique<char[]>(4096);
    auto s = std::move(spare_.top());
    spare_.pop();
    return s;
  }

private:
  std::priority_queue<Ticket, std::vector<Ticket>, Lower> ready_;
  std::queue<std::string> done_;
  std::stack<std::unique_ptr<char[]>> spare_;
};

std::size_t pump(Scheduler &s, Job &j) {
  s.submit(j, 1, "io");
  s.recycle(s.acquireStack());
  s.runNext();
  return s.takeHistory().size();
}
