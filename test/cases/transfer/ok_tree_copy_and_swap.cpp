// A tree with parent links clones its source and assigns by copy and swap.
#include <utility>
class [[conf::owner]] OffsetTree {
  struct [[conf::rep]] Node {
    long offset;
    Node *parent;
    Node *left;
    Node *right;
  };
  Node *root_ = nullptr;
  Node *lowest_ = nullptr;

  static Node *clone(const Node *from, Node *parent) {
    if (!from)
      return nullptr;
    Node *copy = new Node{from->offset, parent, nullptr, nullptr};
    copy->left = clone(from->left, copy);
    copy->right = clone(from->right, copy);
    return copy;
  }
  static void destroy(Node *n) {
    if (!n)
      return;
    destroy(n->left);
    destroy(n->right);
    delete n;
  }
  static Node *leftmost(Node *n) {
    while (n && n->left)
      n = n->left;
    return n;
  }

public:
  OffsetTree() = default;
  OffsetTree(const OffsetTree &other)
      : root_(clone(other.root_, nullptr)), lowest_(leftmost(root_)) {}
  OffsetTree(OffsetTree &&other) noexcept { swap(other); }
  OffsetTree &operator=(OffsetTree other) noexcept {
    swap(other);
    return *this;
  }
  ~OffsetTree() { destroy(root_); }
  void swap(OffsetTree &other) noexcept {
    std::swap(root_, other.root_);
    std::swap(lowest_, other.lowest_);
  }
  void insert(long offset) {
    Node *parent = nullptr;
    Node **link = &root_;
    while (*link) {
      parent = *link;
      link = offset < parent->offset ? &parent->left : &parent->right;
    }
    *link = new Node{offset, parent, nullptr, nullptr};
    lowest_ = leftmost(root_);
  }
  long lowest() const { return lowest_ ? lowest_->offset : -1; }
};
