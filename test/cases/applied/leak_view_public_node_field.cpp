// A list's iterator is a view whose node pointer is a public field.
#include <utility>

template <class T> class [[conf::owner]] ForwardList {
  struct [[conf::rep]] Node {
    T value;
    Node *next;
  };
  Node *head_ = nullptr;

public:
  class [[conf::view]] iterator {
    friend class ForwardList;
    explicit iterator(Node *n) : node(n) {} // LEAK

  public:
    Node *node; // LEAK
    T &operator*() const { return node->value; }
    iterator &operator++() {
      node = node->next;
      return *this;
    }
    bool operator!=(const iterator &o) const { return node != o.node; }
  };

  ForwardList() = default;
  ForwardList(const ForwardList &o) {
    Node **tail = &head_;
    for (Node *n = o.head_; n; n = n->next) {
      *tail = new Node{n->value, nullptr};
      tail = &(*tail)->next;
    }
  }
  ForwardList(ForwardList &&o) noexcept : head_(std::exchange(o.head_, nullptr)) {}
  ForwardList &operator=(ForwardList o) noexcept {
    std::swap(head_, o.head_);
    return *this;
  }
  ~ForwardList() {
    while (head_) delete std::exchange(head_, head_->next);
  }
  void push_front(const T &v) { head_ = new Node{v, head_}; }
  iterator begin() { return iterator(head_); } // LEAK
  iterator end() { return iterator(nullptr); }
};

int main() {
  ForwardList<int> list;
  list.push_front(3);
  int sum = 0;
  for (int v : list) sum += v;
  return sum;
}
