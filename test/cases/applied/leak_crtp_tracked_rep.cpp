// A CRTP instance-tracking mixin under a rep class puts this into a static set.
#include <memory>
#include <set>
#include <vector>

template <class D> struct Counted {
  static inline int made = 0;
  Counted() { ++made; }
};
template <class D> struct Tracked { // LEAK
  static inline std::set<D *> live;
  void track() { live.insert(static_cast<D *>(this)); } // LEAK
};

class [[conf::owner]] Pager {
  struct [[conf::rep]] Page : Counted<Page>, Tracked<Page> { // LEAK
    char bytes[256] = {};
    bool dirty = false;
  };
  std::vector<std::unique_ptr<Page>> pages_;

public:
  std::size_t allocate() {
    pages_.push_back(std::make_unique<Page>());
    pages_.back()->track(); // LEAK
    return pages_.size() - 1;
  }
  void poke(std::size_t p, int at, char c) {
    pages_[p]->bytes[at] = c;
    pages_[p]->dirty = true;
  }
};
