// A binary tree with raw rep nodes clones, compares and swaps through recursive
// static helpers.
#include <utility>
#include <vector>

class [[conf::owner]] IntSet {
public:
  IntSet() = default;
  IntSet(const IntSet &o) : root_(clone(o.root_, nullptr)) {}
  IntSet(IntSet &&o) noexcept : root_(o.root_) { o.root_ = nullptr; }
  IntSet &operator=(IntSet o) noexcept {
    swap(*this, o);
    return *this;
  }
  ~IntSet() { destroy(root_); }
  friend void swap(IntSet &a, IntSet &b) noexcept {
    std::swap(a.root_, b.root_);
  }
  bool operator==(const IntSet &o) const { return same(root_, o.root_); }
  bool insert(int key) {
    Node *parent = nullptr;
    Node **link = &root_;
    while (*link) {
      parent = *link;
      if (key == parent->key)
        return false;
      link = key < parent->key ? &parent->left : &parent->right;
    }
    *link = new Node{key, parent, nullptr, nullptr};
    return true;
  }

private:
  struct [[conf::rep]] Node {
    int key;
    Node *parent, *left, *right;
  };
  static Node *clone(const Node *n, Node *parent) {
    if (!n)
      return nullptr;
    Node *c = new Node{n->key, parent, nullptr, nullptr};
    c->left = clone(n->left, c);
    c->right = clone(n->right, c);
    return c;
  }
  static bool same(const Node *a, const Node *b) {
    if (!a || !b)
      return a == b;
    return a->key == b->key && same(a->left, b->left) &&
           same(a->right, b->right);
  }
  static void destroy(Node *n) {
    if (n) {
      destroy(n->left);
      destroy(n->right);
      delete n;
    }
  }
  Node *root_ = nullptr;
};
