// A search tree with parent links gives clients a view iterator that yields
// only its client-typed keys and values.
#include <functional>
#include <memory>
#include <string>
#include <utility>

template <class K, class V, class Less = std::less<K>>
class [[conf::owner]] TreeMap {
  struct [[conf::rep]] Node {
    Node(const K &k, Node *up) : key(k), parent(up) {}
    K key;
    V value{};
    Node *parent;
    std::unique_ptr<Node> left, right;
  };
  static Node *leftmost(Node *n) {
    while (n && n->left)
      n = n->left.get();
    return n;
  }

public:
  class [[conf::view]] iterator {
  public:
    std::pair<const K &, V &> operator*() const { return {n_->key, n_->value}; }
    bool operator!=(const iterator &o) const { return n_ != o.n_; }
    iterator &operator++() {
      if (n_->right) {
        n_ = leftmost(n_->right.get());
      } else {
        while (n_->parent && n_->parent->right.get() == n_)
          n_ = n_->parent;
        n_ = n_->parent;
      }
      return *this;
    }
    iterator operator++(int) {
      iterator old = *this;
      ++*this;
      return old;
    }

  private:
    friend class TreeMap;
    explicit iterator(Node *n) : n_(n) {}
    Node *n_;
  };

  V &operator[](const K &key) {
    Node *up = nullptr;
    std::unique_ptr<Node> *link = &root_;
    while (*link) {
      up = link->get();
      if (less_(key, up->key))
        link = &up->left;
      else if (less_(up->key, key))
        link = &up->right;
      else
        return up->value;
    }
    *link = std::make_unique<Node>(key, up);
    return (*link)->value;
  }

  iterator begin() { return iterator(leftmost(root_.get())); }
  iterator end() { return iterator(nullptr); }

private:
  std::unique_ptr<Node> root_;
  Less less_;
};

int histogram() {
  TreeMap<std::string, int> m;
  ++m["a"];
  m.begin()++;
  int total = 0;
  for (auto kv : m)
    total += kv.second;
  return total;
}
