// A trie cuts off the subtree under a prefix and returns it inside a new owner.
#include <string_view>
#include <utility>
class [[conf::owner]] DigitTrie {
  struct [[conf::rep]] Node {
    Node *child[10] = {};
    bool terminal = false;
    ~Node() {
      for (Node *c : child)
        delete c;
    }
  };
  Node *root_ = nullptr;

  explicit DigitTrie(Node *root) : root_(root) {}

public:
  DigitTrie() = default;
  DigitTrie(DigitTrie &&other) noexcept
      : root_(std::exchange(other.root_, nullptr)) {}
  ~DigitTrie() { delete root_; }
  void insert(std::string_view digits) {
    if (!root_)
      root_ = new Node;
    Node *node = root_;
    for (char d : digits) {
      Node *&next = node->child[d - '0'];
      if (!next)
        next = new Node;
      node = next;
    }
    node->terminal = true;
  }
  DigitTrie detach(std::string_view prefix) {
    Node **slot = &root_;
    for (char d : prefix) {
      if (!*slot)
        return DigitTrie();
      slot = &(*slot)->child[d - '0'];
    }
    Node *subtree = *slot;
    *slot = nullptr;
    return DigitTrie(subtree);
  }
};
