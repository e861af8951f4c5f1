// A subtree with raw parent pointers is cut loose and becomes another tree.
#include <utility>

class [[conf::owner]] KeyTree {
  struct [[conf::rep]] Node {
    int key;
    Node *parent;
    Node *left = nullptr;
    Node *right = nullptr;
  };
  Node *root_ = nullptr;

  static void destroy(Node *n) {
    if (!n)
      return;
    destroy(n->left);
    destroy(n->right);
    delete n;
  }

public:
  KeyTree() = default;
  KeyTree(KeyTree &&o) noexcept : root_(std::exchange(o.root_, nullptr)) {}
  ~KeyTree() { destroy(root_); }
  void insert(int key) {
    Node *parent = nullptr;
    Node **slot = &root_;
    while (*slot) {
      parent = *slot;
      slot = key < parent->key ? &parent->left : &parent->right;
    }
    *slot = new Node{key, parent};
  }
  KeyTree prune(int key) {
    KeyTree branch;
    Node *n = root_;
    while (n && n->key != key)
      n = key < n->key ? n->left : n->right;
    if (!n)
      return branch;
    if (!n->parent)
      root_ = nullptr;
    else if (n->parent->left == n)
      n->parent->left = nullptr;
    else
      n->parent->right = nullptr;
    n->parent = nullptr;
    branch.root_ = n;
    return branch;
  }
};
