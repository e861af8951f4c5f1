// Merging hash sets relinks the new keys and leaves duplicates in the source.
#include <array>
#include <cstddef>
class [[conf::owner]] InodeSet {
  struct [[conf::rep]] Entry {
    unsigned long inode;
    Entry *next;
  };
  static constexpr std::size_t kBuckets = 64;
  std::array<Entry *, kBuckets> buckets_{};

public:
  InodeSet() = default;
  InodeSet(const InodeSet &) = delete;
  InodeSet &operator=(const InodeSet &) = delete;
  ~InodeSet() {
    for (Entry *e : buckets_)
      while (e) {
        Entry *next = e->next;
        delete e;
        e = next;
      }
  }
  bool contains(unsigned long inode) const {
    for (const Entry *e = buckets_[inode % kBuckets]; e; e = e->next)
      if (e->inode == inode)
        return true;
    return false;
  }
  void insert(unsigned long inode) {
    if (contains(inode))
      return;
    Entry *&head = buckets_[inode % kBuckets];
    head = new Entry{inode, head};
  }
  void merge(InodeSet &source) {
    for (std::size_t i = 0; i < kBuckets; ++i) {
      Entry **link = &source.buckets_[i];
      while (Entry *e = *link) {
        if (contains(e->inode)) {
          link = &e->next;
          continue;
        }
        *link = e->next;
        e->next = buckets_[i];
        buckets_[i] = e;
      }
    }
  }
};
