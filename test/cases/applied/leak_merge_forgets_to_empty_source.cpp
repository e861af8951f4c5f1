// Concatenation links in the other queue's nodes and resets its count, but not its head.
class [[conf::owner]] JobQueue {
  struct [[conf::rep]] Job {
    int id;
    Job *next;
  };
  Job *head_ = nullptr;
  int count_ = 0;

public:
  JobQueue() = default;
  JobQueue(const JobQueue &) = delete;
  JobQueue &operator=(const JobQueue &) = delete;
  ~JobQueue() {
    while (head_) {
      Job *n = head_->next;
      delete head_;
      head_ = n;
    }
  }
  void push(int id) {
    head_ = new Job{id, head_};
    ++count_;
  }
  void absorb(JobQueue &other) { // LEAK
    Job **link = &head_;
    while (*link) link = &(*link)->next;
    *link = other.head_; // LEAK
    count_ += other.count_;
    other.count_ = 0;
  }
  int size() const { return count_; }
};
