// A B-tree records the page it last split in a global debugging variable.
#include <algorithm>
#include <memory>
#include <vector>

namespace debug {
void *lastSplit = nullptr;
unsigned splits = 0;
}

class [[conf::owner]] BTree {
public:
  BTree() : root_(std::make_unique<Page>()) {}
  void insert(int key);

private:
  struct [[conf::rep]] Page {
    std::vector<int> keys;
    std::vector<std::unique_ptr<Page>> kids;
    bool full() const { return keys.size() == 7; }
    std::size_t rank(int k) const {
      return std::lower_bound(keys.begin(), keys.end(), k) - keys.begin();
    }
  };
  void split(Page &parent, std::size_t i);
  std::unique_ptr<Page> root_;
};

void BTree::split(Page &parent, std::size_t i) {
  Page &left = *parent.kids[i];
  auto right = std::make_unique<Page>();
  right->keys.assign(left.keys.begin() + 4, left.keys.end());
  for (std::size_t k = 4; k < left.kids.size(); ++k) right->kids.push_back(std::move(left.kids[k]));
  if (!left.kids.empty()) left.kids.resize(4);
  parent.keys.insert(parent.keys.begin() + i, left.keys[3]);
  left.keys.resize(3);
  parent.kids.insert(parent.kids.begin() + i + 1, std::move(right));
  ++debug::splits;
  debug::lastSplit = &left; // LEAK
}

void BTree::insert(int key) {
  if (root_->full()) {
    auto top = std::make_unique<Page>();
    top->kids.push_back(std::move(root_));
    root_ = std::move(top);
    split(*root_, 0); // LEAK
  }
  Page *p = root_.get();
  while (!p->kids.empty()) {
    if (p->kids[p->rank(key)]->full()) split(*p, p->rank(key)); // LEAK
    p = p->kids[p->rank(key)].get();
  }
  p->keys.insert(p->keys.begin() + p->rank(key), key);
}
