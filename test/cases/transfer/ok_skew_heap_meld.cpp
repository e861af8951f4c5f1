// A recursive meld takes all nodes of another heap and fixes their parents.
#include <utility>

class [[conf::owner]] DeadlineHeap {
  struct [[conf::rep]] Node {
    long due;
    Node *parent = nullptr;
    Node *left = nullptr;
    Node *right = nullptr;
    ~Node() {
      delete left;
      delete right;
    }
  };
  Node *root_ = nullptr;

  static Node *meld(Node *a, Node *b) {
    if (!a || !b)
      return a ? a : b;
    if (b->due < a->due)
      std::swap(a, b);
    a->right = meld(a->right, b);
    a->right->parent = a;
    std::swap(a->left, a->right);
    return a;
  }

public:
  DeadlineHeap() = default;
  DeadlineHeap(const DeadlineHeap &) = delete;
  DeadlineHeap &operator=(const DeadlineHeap &) = delete;
  ~DeadlineHeap() { delete root_; }
  void push(long due) { root_ = meld(root_, new Node{due}); }
  long earliest() const { return root_ ? root_->due : -1; }
  void absorb(DeadlineHeap &other) {
    if (this != &other)
      root_ = meld(root_, std::exchange(other.root_, nullptr));
  }
};
