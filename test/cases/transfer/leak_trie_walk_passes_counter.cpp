// A recursive walk hands the client's visitor a reference to a counter inside a node.
#include <functional>
#include <map>
#include <memory>
#include <string>

class [[conf::owner]] WordTrie {
public:
  using Visitor = std::function<void(std::string, long &)>;

  void add(const std::string &word) {
    Node *node = &root_;
    for (char c : word) {
      auto &child = node->children[c];
      if (!child)
        child = std::make_unique<Node>();
      node = child.get();
    }
    ++node->count;
  }
  void forEach(const Visitor &visit) {
    walk(root_, "", visit); // LEAK
  }

private:
  struct [[conf::rep]] Node {
    std::map<char, std::unique_ptr<Node>> children;
    long count = 0;
  };
  static void walk(Node &node, const std::string &word, const Visitor &visit) {
    if (node.count > 0)
      visit(word, node.count); // LEAK
    for (auto &[c, child] : node.children)
      walk(*child, word + c, visit);
  }
  Node root_;
};
