// A leftist heap's algorithms live in module functions that only the owner
// calls.
#include <utility>
#include <vector>

namespace detail {
struct [[conf::rep]] HeapNode {
  int key;
  int rank = 1;
  HeapNode *left = nullptr, *right = nullptr;
};

[[conf::module]] HeapNode *meld(HeapNode *a, HeapNode *b);

struct [[conf::module]] HeapOps {
  static int rank(const HeapNode *n) { return n ? n->rank : 0; }
  static HeapNode *single(int key) { return new HeapNode{key}; }
  static void destroy(HeapNode *n) {
    if (!n)
      return;
    destroy(n->left);
    destroy(n->right);
    delete n;
  }
};

HeapNode *meld(HeapNode *a, HeapNode *b) {
  if (!a || !b)
    return a ? a : b;
  if (b->key < a->key)
    std::swap(a, b);
  a->right = meld(a->right, b);
  if (HeapOps::rank(a->left) < HeapOps::rank(a->right))
    std::swap(a->left, a->right);
  a->rank = HeapOps::rank(a->right) + 1;
  return a;
}
} // namespace detail

class [[conf::owner]] MinHeap {
public:
  MinHeap() = default;
  MinHeap(const MinHeap &) = delete;
  MinHeap &operator=(const MinHeap &) = delete;
  ~MinHeap() { detail::HeapOps::destroy(root_); }
  void push(int key) {
    root_ = detail::meld(root_, detail::HeapOps::single(key));
  }
  void absorb(MinHeap &o) {
    detail::HeapNode *taken = std::exchange(o.root_, nullptr);
    root_ = detail::meld(root_, taken);
  }
  int pop() {
    detail::HeapNode *old = top();
    int key = old->key;
    root_ = detail::meld(old->left, old->right);
    delete old;
    return key;
  }
  [[conf::module]] detail::HeapNode *top() { return root_; }

private:
  detail::HeapNode *root_ = nullptr;
};
