// A recursive search finds a node, and the address of its value goes into the caller's out-parameter.
#include <memory>

class [[conf::owner]] Table {
public:
  void put(int key, int value) {
    std::unique_ptr<Node>& link = locate(root_, key);
    if (!link)
      link = std::make_unique<Node>();
    link->key = key;
    link->value = value;
  }
  bool get(int key, int* out) {
    Node* node = locate(root_, key).get();
    if (node)
      *out = node->value;
    return node != nullptr;
  }
  bool slot(int key, int** out) { // LEAK
    Node* node = locate(root_, key).get();
    if (node)
      *out = &node->value; // LEAK
    return node != nullptr;
  }

private:
  struct [[conf::rep]] Node {
    int key = 0;
    int value = 0;
    std::unique_ptr<Node> left;
    std::unique_ptr<Node> right;
  };

  static std::unique_ptr<Node>& locate(std::unique_ptr<Node>& link, int key) {
    if (!link || link->key == key)
      return link;
    return locate(key < link->key ? link->left : link->right, key);
  }

  std::unique_ptr<Node> root_;
};
