// Melding mixes the nodes of two heaps recursively, then empties the source.
#include <utility>
template <class T> class [[conf::owner]] SkewHeap {
  struct [[conf::rep]] Node {
    T value;
    Node *left;
    Node *right;
  };
  Node *root_ = nullptr;

  static Node *combine(Node *a, Node *b) noexcept {
    if (!a)
      return b;
    if (!b)
      return a;
    if (b->value < a->value)
      std::swap(a, b);
    a->right = combine(a->right, b);
    std::swap(a->left, a->right);
    return a;
  }

public:
  SkewHeap() = default;
  SkewHeap(const SkewHeap &) = delete;
  SkewHeap &operator=(const SkewHeap &) = delete;
  ~SkewHeap() {
    while (root_)
      pop();
  }
  void push(T value) {
    root_ = combine(root_, new Node{std::move(value), nullptr, nullptr});
  }
  const T &top() const { return root_->value; }
  void pop() {
    Node *old = root_;
    root_ = combine(old->left, old->right);
    delete old;
  }
  void meld(SkewHeap &other) noexcept {
    if (this == &other)
      return;
    root_ = combine(root_, other.root_);
    other.root_ = nullptr;
  }
};
template class SkewHeap<long>;
