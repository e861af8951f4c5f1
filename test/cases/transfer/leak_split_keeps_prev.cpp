// A split cuts the forward link, but the new head's prev reaches the old list.
class [[conf::owner]] Paragraph {
  struct [[conf::rep]] Run {
    int width;
    Run *prev;
    Run *next;
  };
  Run *head_ = nullptr;
  Run *tail_ = nullptr;

public:
  Paragraph() = default;
  Paragraph(const Paragraph &) = delete;
  Paragraph &operator=(const Paragraph &) = delete;
  ~Paragraph() {
    while (Run *r = head_) {
      head_ = r->next;
      delete r;
    }
  }
  void add(int width) {
    Run *r = new Run{width, tail_, nullptr};
    (tail_ ? tail_->next : head_) = r;
    tail_ = r;
  }
  void breakAt(int limit, Paragraph &overflow) {
    if (!head_ || overflow.head_)
      return;
    Run *last = head_;
    while (last->next && (limit -= last->width) > 0)
      last = last->next;
    if (!last->next)
      return;
    overflow.head_ = last->next; // LEAK
    overflow.tail_ = tail_; // LEAK
    last->next = nullptr;
    tail_ = last;
  }
};
