// Merge sort deals nodes to two local lists and merges them back.
class [[conf::owner]] Samples {
  struct [[conf::rep]] Node {
    double value;
    Node *next;
  };
  Node *head_ = nullptr;

  Node *pop() {
    Node *n = head_;
    head_ = n->next;
    n->next = nullptr;
    return n;
  }
  void push(Node *n) {
    n->next = head_;
    head_ = n;
  }

public:
  Samples() = default;
  Samples(const Samples &) = delete;
  Samples &operator=(const Samples &) = delete;
  ~Samples() {
    while (head_)
      delete pop();
  }
  void add(double value) { push(new Node{value, nullptr}); }
  void sort() {
    if (!head_ || !head_->next)
      return;
    Samples left, right;
    for (bool odd = false; head_; odd = !odd)
      (odd ? right : left).push(pop());
    left.sort();
    right.sort();
    Node **tail = &head_;
    while (left.head_ || right.head_) {
      bool useLeft = !right.head_ ||
                     (left.head_ && left.head_->value <= right.head_->value);
      *tail = useLeft ? left.pop() : right.pop();
      tail = &(*tail)->next;
    }
  }
};
