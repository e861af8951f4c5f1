// Recursive and nested lambdas walk rep nodes while the client's visitor sees
// only local copies.
#include <algorithm>
#include <functional>
#include <map>
#include <memory>
#include <string>

class [[conf::owner]] Trie {
  struct [[conf::rep]] Node {
    std::map<char, std::unique_ptr<Node>> kids;
    bool word = false;
  };
  Node root_;

public:
  void insert(const std::string &s) {
    Node *n = &root_;
    for (char c : s) {
      auto &kid = n->kids[c];
      if (!kid)
        kid = std::make_unique<Node>();
      n = kid.get();
    }
    n->word = true;
  }
  void each(const std::function<void(const std::string &)> &visit) const {
    std::string path;
    std::function<void(const Node &)> walk = [&](const Node &n) {
      if (n.word)
        visit(path);
      std::for_each(n.kids.begin(), n.kids.end(), [&](const auto &kv) {
        path.push_back(kv.first);
        walk(*kv.second);
        path.pop_back();
      });
    };
    walk(root_);
  }
  int height() const {
    auto go = [](auto &self, const Node *n) -> int {
      int h = 0;
      for (auto &kv : n->kids)
        h = std::max(h, 1 + self(self, kv.second.get()));
      return h;
    };
    return go(go, &root_);
  }
};
