// Moving a ring re-aims both end nodes at the new sentinel and resets the old.
#include <string>
#include <utility>

template <class T> class [[conf::owner]] Ring {
  struct [[conf::rep]] Link {
    Link *prev;
    Link *next;
  };
  struct Node : Link {
    explicit Node(T v) : Link{}, value(std::move(v)) {}
    T value;
  };
  Link root_;

  void reset() { root_.prev = root_.next = &root_; }

public:
  Ring() { reset(); }
  Ring(Ring &&other) noexcept {
    if (other.empty()) {
      reset();
      return;
    }
    root_.next = other.root_.next;
    root_.prev = other.root_.prev;
    root_.next->prev = &root_;
    root_.prev->next = &root_;
    other.reset();
  }
  ~Ring() {
    for (Link *l = root_.next; l != &root_;)
      delete static_cast<Node *>(std::exchange(l, l->next));
  }
  bool empty() const { return root_.next == &root_; }
  T &front() { return static_cast<Node *>(root_.next)->value; }
  void push(T value) {
    Node *n = new Node(std::move(value));
    n->prev = root_.prev;
    n->next = &root_;
    root_.prev->next = n;
    root_.prev = n;
  }
};

std::string firstAfterMove() {
  Ring<std::string> a;
  a.push("alpha");
  Ring<std::string> b(std::move(a));
  return b.front();
}
