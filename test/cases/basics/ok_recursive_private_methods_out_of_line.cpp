// A search tree passes nodes through recursive private methods that are defined
// outside the class.
class [[conf::owner]] IntSet {
public:
  IntSet() = default;
  IntSet(const IntSet &) = delete;
  IntSet &operator=(const IntSet &) = delete;
  ~IntSet();
  void insert(int key);
  bool contains(int key) const;
  int smallest() const;

private:
  struct Node;
  Node *insertBelow(Node *node, int key);
  const Node *find(const Node *node, int key) const;
  const int &smallestKey() const;
  static const Node *leftmost(const Node *node);
  static void destroy(Node *node);

  Node *root_ = nullptr;
};

struct [[conf::rep]] IntSet::Node {
  int key;
  Node *left;
  Node *right;
};

IntSet::~IntSet() { destroy(root_); }

void IntSet::insert(int key) { root_ = insertBelow(root_, key); }

bool IntSet::contains(int key) const { return find(root_, key) != nullptr; }

int IntSet::smallest() const { return smallestKey(); }

IntSet::Node *IntSet::insertBelow(Node *node, int key) {
  if (!node)
    return new Node{key, nullptr, nullptr};
  if (key < node->key)
    node->left = insertBelow(node->left, key);
  else if (key > node->key)
    node->right = insertBelow(node->right, key);
  return node;
}

const IntSet::Node *IntSet::find(const Node *node, int key) const {
  if (!node || node->key == key)
    return node;
  return find(key < node->key ? node->left : node->right, key);
}

const int &IntSet::smallestKey() const { return leftmost(root_)->key; }

const IntSet::Node *IntSet::leftmost(const Node *node) {
  return node->left ? leftmost(node->left) : node;
}

void IntSet::destroy(Node *node) {
  if (!node)
    return;
  destroy(node->left);
  destroy(node->right);
  delete node;
}
