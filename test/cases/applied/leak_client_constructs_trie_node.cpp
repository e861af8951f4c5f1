// Client code constructs the rep node class of a trie to estimate its memory use.
#include <map>
#include <memory>
#include <string>

struct [[conf::rep]] TrieNode {
  std::map<char, std::unique_ptr<TrieNode>> next;
  bool terminal = false;
};

class [[conf::owner]] Trie {
public:
  void insert(const std::string &word);
  bool contains(const std::string &word) const {
    const TrieNode *n = descend(word);
    return n && n->terminal;
  }
  bool hasPrefix(const std::string &p) const { return descend(p) != nullptr; }
  std::size_t nodes() const { return nodes_; }

private:
  const TrieNode *descend(const std::string &word) const;
  TrieNode root_;
  std::size_t nodes_ = 1;
};

void Trie::insert(const std::string &word) {
  TrieNode *n = &root_;
  for (char c : word) {
    auto &child = n->next[c];
    if (!child) {
      child = std::make_unique<TrieNode>();
      ++nodes_;
    }
    n = child.get();
  }
  n->terminal = true;
}

const TrieNode *Trie::descend(const std::string &word) const {
  const TrieNode *n = &root_;
  for (char c : word) {
    auto it = n->next.find(c);
    if (it == n->next.end()) return nullptr;
    n = it->second.get();
  }
  return n;
}

std::size_t estimateBytes(const Trie &t) {
  TrieNode sample; // LEAK
  return t.nodes() * sizeof(sample);
}
