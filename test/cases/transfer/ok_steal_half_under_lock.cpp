// A worker steals half of a victim's jobs through a local batch, holding one
// lock at a time.
#include <deque>
#include <functional>
#include <memory>
#include <mutex>
#include <vector>
class [[conf::owner]] Worker {
  struct [[conf::rep]] Job {
    std::function<void(int)> body;
    int ticket;
  };
  std::mutex mutex_;
  std::deque<std::unique_ptr<Job>> jobs_;
  int nextTicket_ = 0;

public:
  void submit(std::function<void(int)> body) {
    auto job = std::make_unique<Job>();
    job->body = std::move(body);
    std::lock_guard<std::mutex> lock(mutex_);
    job->ticket = nextTicket_++;
    jobs_.push_back(std::move(job));
  }
  std::size_t stealFrom(Worker &victim) {
    std::vector<std::unique_ptr<Job>> batch;
    {
      std::lock_guard<std::mutex> lock(victim.mutex_);
      for (std::size_t n = victim.jobs_.size() / 2; n > 0; --n) {
        batch.push_back(std::move(victim.jobs_.front()));
        victim.jobs_.pop_front();
      }
    }
    std::lock_guard<std::mutex> lock(mutex_);
    for (auto &job : batch)
      jobs_.push_back(std::move(job));
    return batch.size();
  }
  bool runOne() {
    std::unique_lock<std::mutex> lock(mutex_);
    if (jobs_.empty())
      return false;
    std::unique_ptr<Job> job = std::move(jobs_.back());
    jobs_.pop_back();
    lock.unlock();
    job->body(job->ticket);
    return true;
  }
};
