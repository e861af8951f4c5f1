// A cursor keeps its stack of tree nodes in a public field.
#include <memory>
#include <vector>

class [[conf::owner]] KeyTree {
  struct [[conf::rep]] Node {
    int key = 0;
    std::unique_ptr<Node> left, right;
  };
  std::unique_ptr<Node> root_;
  using Path = std::vector<Node *>;

public:
  class [[conf::view]] Cursor {
    friend class KeyTree;
    explicit Cursor(Node *root) { descend(root); }
    void descend(Node *node) {
      for (; node; node = node->left.get())
        path.push_back(node);
    }

  public:
    Path path; // LEAK
    bool done() const { return path.empty(); }
    int key() const { return path.back()->key; }
    void next() {
      Node *node = path.back();
      path.pop_back();
      descend(node->right.get());
    }
  };

  void insert(int key) {
    std::unique_ptr<Node> *link = &root_;
    while (*link)
      link = key < (*link)->key ? &(*link)->left : &(*link)->right;
    *link = std::make_unique<Node>();
    (*link)->key = key;
  }
  Cursor scan() { return Cursor(root_.get()); }
};
