// A run queue takes tasks from another one at a time and re-aims each back
// pointer.
#include <cstddef>
class [[conf::owner]] RunQueue {
  struct [[conf::rep]] Task {
    RunQueue *queue;
    Task *next;
    int id;
  };
  Task *head_ = nullptr;
  std::size_t size_ = 0;

  void link(Task *task) {
    task->queue = this;
    task->next = head_;
    head_ = task;
    ++size_;
  }
  Task *unlink() {
    Task *task = head_;
    head_ = task->next;
    task->next = nullptr;
    task->queue = nullptr;
    --size_;
    return task;
  }

public:
  RunQueue() = default;
  RunQueue(const RunQueue &) = delete;
  RunQueue &operator=(const RunQueue &) = delete;
  ~RunQueue() {
    while (head_)
      delete unlink();
  }
  void add(int id) { link(new Task{nullptr, nullptr, id}); }
  void balanceWith(RunQueue &busy) {
    while (busy.size_ > size_ + 1)
      link(busy.unlink());
  }
  bool consistent() const {
    for (const Task *t = head_; t; t = t->next)
      if (t->queue != this)
        return false;
    return true;
  }
};
