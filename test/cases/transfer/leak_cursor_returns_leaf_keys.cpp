// A B-tree cursor hides its leaf, but one accessor returns a pointer into the key array.
#include <cstddef>
#include <list>

class [[conf::owner]] LeafLevel {
  struct [[conf::rep]] Leaf {
    int keys[16] = {};
    std::size_t count = 0;
  };
  std::list<Leaf> leaves_;

public:
  class [[conf::view]] Cursor {
    friend class LeafLevel;
    std::list<Leaf>::iterator leaf_;
    std::size_t slot_ = 0;
    explicit Cursor(std::list<Leaf>::iterator leaf) : leaf_(leaf) {}

  public:
    int key() const { return leaf_->keys[slot_]; }
    std::size_t runLength() const { return leaf_->count - slot_; }
    int *run() const {
      return leaf_->keys + slot_; // LEAK
    }
    void next() {
      if (++slot_ == leaf_->count) {
        ++leaf_;
        slot_ = 0;
      }
    }
  };

  void append(int key) {
    if (leaves_.empty() || leaves_.back().count == 16)
      leaves_.emplace_back();
    Leaf &leaf = leaves_.back();
    leaf.keys[leaf.count++] = key;
  }
  Cursor first() { return Cursor(leaves_.begin()); }
};
