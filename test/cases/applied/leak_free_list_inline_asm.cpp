// A free-list queue hands one of its nodes to inline assembly, which cannot be analysed.
#include <optional>
#include <utility>

class [[conf::owner]] JobQueue {
public:
  JobQueue() = default;
  JobQueue(const JobQueue &) = delete;
  JobQueue &operator=(const JobQueue &) = delete;
  ~JobQueue() {
    freeChain(head_);
    freeChain(spare_);
  }
  void push(int job);
  std::optional<int> pop();

private:
  struct [[conf::rep]] Cell {
    int job = 0;
    Cell *next = nullptr;
  };
  static void freeChain(Cell *c) {
    while (c) delete std::exchange(c, c->next);
  }
  Cell *obtain() {
    if (!spare_) return new Cell;
    return std::exchange(spare_, spare_->next);
  }
  Cell *head_ = nullptr;
  Cell *tail_ = nullptr;
  Cell *spare_ = nullptr;
};

void JobQueue::push(int job) {
  Cell *c = obtain();
  c->job = job;
  c->next = nullptr;
  asm volatile("" : : "r"(c) : "memory"); // LEAK
  (tail_ ? tail_->next : head_) = c;
  tail_ = c;
}

std::optional<int> JobQueue::pop() {
  if (!head_) return std::nullopt;
  Cell *c = head_;
  head_ = c->next;
  if (!head_) tail_ = nullptr;
  c->next = spare_;
  spare_ = c;
  return c->job;
}
