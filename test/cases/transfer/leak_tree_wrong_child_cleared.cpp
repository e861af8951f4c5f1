// The right subtree is handed over, but the left link is the one cleared.
class [[conf::owner]] RangeIndex {
  struct [[conf::rep]] Node {
    int key;
    Node *parent;
    Node *left = nullptr;
    Node *right = nullptr;
    ~Node() {
      delete left;
      delete right;
    }
  };
  Node *root_ = nullptr;

public:
  RangeIndex() = default;
  RangeIndex(const RangeIndex &) = delete;
  RangeIndex &operator=(const RangeIndex &) = delete;
  ~RangeIndex() { delete root_; }
  void insert(int key) {
    Node *parent = nullptr;
    Node **slot = &root_;
    while (*slot) {
      parent = *slot;
      slot = key < parent->key ? &parent->left : &parent->right;
    }
    *slot = new Node{key, parent};
  }
  void splitUpper(RangeIndex &upper) {
    if (!root_ || !root_->right || upper.root_)
      return;
    Node *branch = root_->right;
    branch->parent = nullptr;
    root_->left = nullptr;
    upper.root_ = branch; // LEAK
  }
};
