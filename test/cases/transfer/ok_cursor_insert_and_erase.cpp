// A view cursor holds a node, hands out elements and is passed back to its
// owner.
#include <string>
#include <utility>
template <class T> class [[conf::owner]] Chain {
  struct [[conf::rep]] Node {
    Node *next;
    T value;
  };
  Node *head_ = nullptr;

public:
  class [[conf::view]] Cursor {
    friend class Chain;
    Node *node_;
    explicit Cursor(Node *node) : node_(node) {}

  public:
    T &operator*() const { return node_->value; }
    T *operator->() const { return &node_->value; }
    Cursor &operator++() {
      node_ = node_->next;
      return *this;
    }
    Cursor operator++(int) {
      Cursor old = *this;
      ++*this;
      return old;
    }
    bool operator!=(const Cursor &other) const { return node_ != other.node_; }
  };

  Chain() = default;
  Chain(Chain &&other) noexcept : head_(std::exchange(other.head_, nullptr)) {}
  ~Chain() {
    while (head_)
      delete std::exchange(head_, head_->next);
  }
  Cursor begin() { return Cursor(head_); }
  Cursor end() { return Cursor(nullptr); }
  std::pair<Cursor, bool> insertUnique(T value) {
    for (Node *n = head_; n; n = n->next)
      if (n->value == value)
        return {Cursor(n), false};
    head_ = new Node{head_, std::move(value)};
    return {begin(), true};
  }
  Cursor erase(Cursor position) {
    Node **link = &head_;
    while (*link != position.node_)
      link = &(*link)->next;
    delete std::exchange(*link, (*link)->next);
    return Cursor(*link);
  }
};
template class Chain<std::string>;

std::size_t totalLength(Chain<std::string> &chain) {
  std::size_t total = 0;
  for (std::string &s : chain)
    total += s.size();
  return total;
}
