// A red-black map with deep copies hands out only elements and a view iterator.
#include <string>
#include <utility>
#include <vector>

template <class K, class V> class [[conf::owner]] RbMap {
  struct [[conf::rep]] Node {
    K key;
    V value;
    bool red;
    Node *left, *right;
  };
  Node *root_ = nullptr;
  static bool red(const Node *n) { return n && n->red; }
  static void rotate(Node *&h, bool toLeft) {
    Node *x = toLeft ? h->right : h->left;
    if (toLeft) {
      h->right = x->left;
      x->left = h;
    } else {
      h->left = x->right;
      x->right = h;
    }
    x->red = std::exchange(h->red, true);
    h = x;
  }
  static Node *put(Node *&h, const K &k) {
    if (!h)
      return h = new Node{k, V(), true, nullptr, nullptr};
    Node *found = k < h->key   ? put(h->left, k)
                  : h->key < k ? put(h->right, k)
                               : h;
    if (red(h->right) && !red(h->left))
      rotate(h, true);
    if (red(h->left) && red(h->left->left))
      rotate(h, false);
    if (red(h->left) && red(h->right)) {
      h->red = true;
      h->left->red = h->right->red = false;
    }
    return found;
  }
  static Node *clone(const Node *n) {
    return n ? new Node{n->key, n->value, n->red, clone(n->left),
                        clone(n->right)}
             : nullptr;
  }
  static void destroy(Node *n) {
    if (n) {
      destroy(n->left);
      destroy(n->right);
      delete n;
    }
  }

public:
  class [[conf::view]] iterator {
    friend class RbMap;
    std::vector<Node *> path_;
    explicit iterator(Node *n) { descend(n); }
    void descend(Node *n) {
      for (; n; n = n->left)
        path_.push_back(n);
    }

  public:
    std::pair<const K &, V &> operator*() const {
      return {path_.back()->key, path_.back()->value};
    }
    iterator &operator++() {
      Node *n = path_.back();
      path_.pop_back();
      descend(n->right);
      return *this;
    }
    bool operator!=(const iterator &o) const { return path_ != o.path_; }
  };
  RbMap() = default;
  RbMap(const RbMap &o) : root_(clone(o.root_)) {}
  RbMap(RbMap &&o) noexcept : root_(o.root_) { o.root_ = nullptr; }
  RbMap &operator=(RbMap o) noexcept {
    std::swap(root_, o.root_);
    return *this;
  }
  ~RbMap() { destroy(root_); }
  V &operator[](const K &k) {
    Node *n = put(root_, k);
    root_->red = false;
    return n->value;
  }
  iterator begin() { return iterator(root_); }
  iterator end() { return iterator(nullptr); }
};

int main() {
  RbMap<std::string, int> a;
  a["x"] = 1;
  auto b = a;
  a = std::move(b);
  int sum = 0;
  for (auto [k, v] : a)
    sum += v;
  return sum;
}
