// A trie of uniquely owned nodes answers every query with strings it has built
// afresh.
#include <cstddef>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

class [[conf::owner]] Trie {
public:
  using Visitor = std::function<void(const std::string &, int)>;

  Trie() : root_(std::make_unique<Node>()) {}
  Trie(const Trie &other) : root_(other.root_->clone()), size_(other.size_) {}

  Trie &operator=(const Trie &other) {
    root_ = other.root_->clone();
    size_ = other.size_;
    return *this;
  }

  void insert(std::string_view word, int weight) {
    Node *node = root_.get();
    for (char letter : word) {
      std::unique_ptr<Node> &child = node->children[letter];
      if (!child)
        child = std::make_unique<Node>();
      node = child.get();
    }
    if (!node->weight)
      ++size_;
    node->weight = weight;
  }

  std::optional<int> weight_of(std::string_view word) const {
    const Node *node = walk(word);
    return node ? node->weight : std::nullopt;
  }

  bool erase(std::string_view word) {
    bool erased = erase_below(*root_, word);
    size_ -= erased;
    return erased;
  }

  // The result is a slice of the caller's own text.
  std::string_view longest_word_in(std::string_view text) const {
    const Node *node = root_.get();
    std::size_t best = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
      node = node->child(text[i]);
      if (!node)
        break;
      if (node->weight)
        best = i + 1;
    }
    return text.substr(0, best);
  }

  void visit(std::string_view prefix, const Visitor &visitor) const {
    std::string word(prefix);
    if (const Node *start = walk(prefix))
      visit_below(*start, word, visitor);
  }

  std::vector<std::string> complete(std::string_view prefix) const {
    std::vector<std::string> words;
    visit(prefix,
          [&words](const std::string &word, int) { words.push_back(word); });
    return words;
  }

  std::size_t size() const { return size_; }

private:
  struct [[conf::rep]] Node {
    const Node *child(char letter) const {
      auto found = children.find(letter);
      return found == children.end() ? nullptr : found->second.get();
    }

    std::unique_ptr<Node> clone() const {
      auto copy = std::make_unique<Node>();
      copy->weight = weight;
      for (const auto &[letter, below] : children)
        copy->children.emplace(letter, below->clone());
      return copy;
    }

    std::map<char, std::unique_ptr<Node>> children;
    std::optional<int> weight;
  };

  const Node *walk(std::string_view path) const {
    const Node *node = root_.get();
    for (std::size_t i = 0; node && i < path.size(); ++i)
      node = node->child(path[i]);
    return node;
  }

  static bool erase_below(Node &node, std::string_view rest) {
    if (rest.empty())
      return std::exchange(node.weight, std::nullopt).has_value();
    auto found = node.children.find(rest.front());
    if (found == node.children.end() ||
        !erase_below(*found->second, rest.substr(1)))
      return false;
    if (!found->second->weight && found->second->children.empty())
      node.children.erase(found);
    return true;
  }

  static void visit_below(const Node &node, std::string &word,
                          const Visitor &visitor) {
    if (node.weight) {
      int weight = *node.weight;
      visitor(word, weight);
    }
    for (const auto &[letter, below] : node.children) {
      word.push_back(letter);
      visit_below(*below, word, visitor);
      word.pop_back();
    }
  }

  std::unique_ptr<Node> root_;
  std::size_t size_ = 0;
};
