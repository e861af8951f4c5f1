// A B+ tree's linked leaves stay inside while range queries return copies of
// the keys.
#include <algorithm>
#include <iterator>
#include <memory>
#include <vector>

class [[conf::owner]] KeyIndex {
public:
  KeyIndex() : root_(std::make_unique<Page>()) {}
  void insert(long key);
  std::vector<long> range(long lo, long hi) const;

private:
  struct [[conf::rep]] Page {
    std::vector<long> keys;
    std::vector<std::unique_ptr<Page>> kids;
    Page *next = nullptr;
    std::size_t rank(long k) const {
      return std::upper_bound(keys.begin(), keys.end(), k) - keys.begin();
    }
  };
  struct Split {
    long separator = 0;
    std::unique_ptr<Page> right;
  };
  static Split insertInto(Page &p, long key);
  std::unique_ptr<Page> root_;
};

KeyIndex::Split KeyIndex::insertInto(Page &p, long key) {
  std::size_t i = p.rank(key);
  if (p.kids.empty()) {
    p.keys.insert(p.keys.begin() + i, key);
  } else if (Split s = insertInto(*p.kids[i], key); s.right) {
    p.keys.insert(p.keys.begin() + i, s.separator);
    p.kids.insert(p.kids.begin() + i + 1, std::move(s.right));
  }
  if (p.keys.size() < 8)
    return {};
  Split out{p.keys[4], std::make_unique<Page>()};
  out.right->keys.assign(p.keys.begin() + (p.kids.empty() ? 4 : 5),
                         p.keys.end());
  p.keys.resize(4);
  if (p.kids.empty()) {
    out.right->next = p.next;
    p.next = out.right.get();
  } else {
    std::move(p.kids.begin() + 5, p.kids.end(),
              std::back_inserter(out.right->kids));
    p.kids.resize(5);
  }
  return out;
}

void KeyIndex::insert(long key) {
  Split s = insertInto(*root_, key);
  if (!s.right)
    return;
  auto top = std::make_unique<Page>();
  top->keys.push_back(s.separator);
  top->kids.push_back(std::move(root_));
  top->kids.push_back(std::move(s.right));
  root_ = std::move(top);
}

std::vector<long> KeyIndex::range(long lo, long hi) const {
  const Page *p = root_.get();
  while (!p->kids.empty())
    p = p->kids[p->rank(lo)].get();
  std::vector<long> out;
  for (; p; p = p->next)
    std::copy_if(p->keys.begin(), p->keys.end(), std::back_inserter(out),
                 [=](long k) { return lo <= k && k < hi; });
  return out;
}
