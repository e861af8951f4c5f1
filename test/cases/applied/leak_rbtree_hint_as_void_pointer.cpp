// A red-black set returns the inserted node as an opaque void* hint inside a pair.
#include <utility>

template <class K> class [[conf::owner]] RbSet {
  struct [[conf::rep]] Node {
    K key;
    Node *left = nullptr, *right = nullptr;
    bool red = true;
    explicit Node(const K &k) : key(k) {}
  };
  Node *root_ = nullptr;

  static bool red(const Node *n) { return n && n->red; }
  static Node *rotate(Node *h, bool toLeft) {
    Node *x = toLeft ? h->right : h->left;
    if (toLeft) { h->right = x->left; x->left = h; }
    else { h->left = x->right; x->right = h; }
    x->red = std::exchange(h->red, true);
    return x;
  }
  static Node *put(Node *h, const K &k, Node *&made) {
    if (!h) return made = new Node(k);
    if (k < h->key) h->left = put(h->left, k, made);
    else if (h->key < k) h->right = put(h->right, k, made);
    if (red(h->right) && !red(h->left)) h = rotate(h, true);
    if (red(h->left) && red(h->left->left)) h = rotate(h, false);
    if (red(h->left) && red(h->right)) {
      h->red = true;
      h->left->red = h->right->red = false;
    }
    return h;
  }
  static void destroy(Node *n) {
    if (!n) return;
    destroy(n->left);
    destroy(n->right);
    delete n;
  }

public:
  RbSet() = default;
  RbSet(const RbSet &) = delete;
  RbSet &operator=(const RbSet &) = delete;
  ~RbSet() { destroy(root_); }
  std::pair<void *, bool> insert(const K &k) {
    Node *made = nullptr;
    root_ = put(root_, k, made);
    root_->red = false;
    return {made, made != nullptr}; // LEAK
  }
};

template class RbSet<int>;
