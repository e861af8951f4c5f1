// Appending clears the source's head but leaves its tail on a moved node.
class [[conf::owner]] PrintQueue {
  struct [[conf::rep]] Job {
    int pages;
    Job *next;
  };
  Job *head_ = nullptr;
  Job *tail_ = nullptr;

public:
  PrintQueue() = default;
  PrintQueue(const PrintQueue &) = delete;
  PrintQueue &operator=(const PrintQueue &) = delete;
  ~PrintQueue() {
    while (Job *j = head_) {
      head_ = j->next;
      delete j;
    }
  }
  void submit(int pages) {
    Job *j = new Job{pages, nullptr};
    (tail_ ? tail_->next : head_) = j;
    tail_ = j;
  }
  void takeOver(PrintQueue &offline) {
    if (this == &offline || !offline.head_)
      return;
    if (tail_)
      tail_->next = offline.head_; // LEAK
    else
      head_ = offline.head_; // LEAK
    tail_ = offline.tail_; // LEAK
    offline.head_ = nullptr;
  }
};
