// A hand-written splice clears the donor's head but leaves its tail pointing into the receiver.
#include <utility>

class [[conf::owner]] JobQueue {
public:
  JobQueue() = default;
  JobQueue(const JobQueue&) = delete;
  JobQueue& operator=(const JobQueue&) = delete;

  ~JobQueue() {
    while (head_)
      delete std::exchange(head_, head_->next);
  }

  void push(int id) {
    Job* job = new Job{id, nullptr};
    if (tail_)
      tail_->next = job;
    else
      head_ = job;
    tail_ = job;
  }

  void absorb(JobQueue& donor) {  // LEAK
    if (&donor == this || !donor.head_)
      return;
    Job*& end = tail_ ? tail_->next : head_;
    end = std::exchange(donor.head_, nullptr);  // LEAK
    tail_ = donor.tail_;  // LEAK
  }  // LEAK

  int size() const {
    int count = 0;
    for (const Job* job = head_; job; job = job->next)
      ++count;
    return count;
  }

private:
  struct [[conf::rep]] Job {
    int id;
    Job* next;
  };
  Job* head_ = nullptr;
  Job* tail_ = nullptr;
};
