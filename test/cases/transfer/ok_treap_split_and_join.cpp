// A treap splits off its upper keys into a new owner and joins them back.
#include <memory>
#include <utility>
class [[conf::owner]] Treap {
  struct [[conf::rep]] Node {
    int key = 0;
    unsigned priority = 0;
    std::unique_ptr<Node> left, right;
  };
  using Ptr = std::unique_ptr<Node>;
  Ptr root_;

  static std::pair<Ptr, Ptr> split(Ptr tree, int key) {
    if (!tree)
      return {};
    if (tree->key < key) {
      auto [low, high] = split(std::move(tree->right), key);
      tree->right = std::move(low);
      return {std::move(tree), std::move(high)};
    }
    auto [low, high] = split(std::move(tree->left), key);
    tree->left = std::move(high);
    return {std::move(low), std::move(tree)};
  }
  static Ptr join(Ptr low, Ptr high) {
    if (!low)
      return high;
    if (!high)
      return low;
    if (low->priority > high->priority) {
      low->right = join(std::move(low->right), std::move(high));
      return low;
    }
    high->left = join(std::move(low), std::move(high->left));
    return high;
  }

public:
  void insert(int key) {
    auto node = std::make_unique<Node>();
    node->key = key;
    node->priority = static_cast<unsigned>(key) * 2654435761u;
    auto [low, high] = split(std::move(root_), key);
    root_ = join(join(std::move(low), std::move(node)), std::move(high));
  }
  Treap splitFrom(int key) {
    auto [low, high] = split(std::move(root_), key);
    root_ = std::move(low);
    Treap upper;
    upper.root_ = std::move(high);
    return upper;
  }
  void append(Treap &upper) {
    root_ = join(std::move(root_), std::move(upper.root_));
  }
};
