// A chain is detached under one lock and attached under another.
#include <mutex>
#include <utility>

class [[conf::owner]] Worker {
  struct [[conf::rep]] Job {
    int ticket;
    Job *next;
  };
  std::mutex mutex_;
  Job *jobs_ = nullptr;

public:
  ~Worker() {
    while (jobs_)
      delete std::exchange(jobs_, jobs_->next);
  }
  void submit(int ticket) {
    std::lock_guard<std::mutex> lock(mutex_);
    jobs_ = new Job{ticket, jobs_};
  }
  bool stealFrom(Worker &victim) {
    Job *stolen;
    {
      std::unique_lock<std::mutex> lock(victim.mutex_, std::try_to_lock);
      if (!lock || !victim.jobs_)
        return false;
      stolen = victim.jobs_;
      victim.jobs_ = nullptr;
    }
    Job *last = stolen;
    while (last->next)
      last = last->next;
    std::lock_guard<std::mutex> lock(mutex_);
    last->next = jobs_;
    jobs_ = stolen;
    return true;
  }
};
