// Splicing a whole ring zeroes the source's size but not its sentinel links.
#include <cstddef>

class [[conf::owner]] DirtyList {
  struct [[conf::rep]] Page {
    Page *prev;
    Page *next;
    long number;
  };
  Page root_{&root_, &root_, 0};
  std::size_t size_ = 0;

public:
  DirtyList() = default;
  DirtyList(const DirtyList &) = delete;
  DirtyList &operator=(const DirtyList &) = delete;
  ~DirtyList() {
    for (Page *p = root_.next; size_ > 0; --size_) {
      Page *next = p->next;
      delete p;
      p = next;
    }
  }
  void mark(long number) {
    Page *p = new Page{root_.prev, &root_, number};
    root_.prev->next = p;
    root_.prev = p;
    ++size_;
  }
  void splice(DirtyList &other) {
    if (this == &other || other.size_ == 0)
      return;
    Page *first = other.root_.next;
    Page *last = other.root_.prev;
    first->prev = root_.prev; // LEAK
    root_.prev->next = first; // LEAK
    last->next = &root_; // LEAK
    root_.prev = last; // LEAK
    size_ += other.size_;
    other.size_ = 0;
  }
};
