// One node is unlinked through its own prev and next, then linked elsewhere.
class [[conf::owner]] RunQueue {
  struct [[conf::rep]] Task {
    int id;
    Task *prev = nullptr;
    Task *next = nullptr;
  };
  Task *head_ = nullptr;
  Task *tail_ = nullptr;

  void unlink(Task *t) {
    if (t->prev)
      t->prev->next = t->next;
    else
      head_ = t->next;
    if (t->next)
      t->next->prev = t->prev;
    else
      tail_ = t->prev;
  }
  void linkBack(Task *t) {
    t->prev = tail_;
    t->next = nullptr;
    if (tail_)
      tail_->next = t;
    else
      head_ = t;
    tail_ = t;
  }

public:
  RunQueue() = default;
  RunQueue(const RunQueue &) = delete;
  RunQueue &operator=(const RunQueue &) = delete;
  ~RunQueue() {
    while (Task *t = head_) {
      head_ = t->next;
      delete t;
    }
  }
  void spawn(int id) { linkBack(new Task{id}); }
  bool migrate(int id, RunQueue &target) {
    Task *t = head_;
    while (t && t->id != id)
      t = t->next;
    if (!t)
      return false;
    unlink(t);
    target.linkBack(t);
    return true;
  }
};
