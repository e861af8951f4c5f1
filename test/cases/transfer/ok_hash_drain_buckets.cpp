// Every chain of one table is rehashed into another and its bucket cleared.
#include <cstddef>
#include <vector>

class [[conf::owner]] IdSet {
  struct [[conf::rep]] Entry {
    std::size_t id;
    Entry *chain;
  };
  std::vector<Entry *> buckets_;

  void link(Entry *e) {
    Entry *&slot = buckets_[e->id % buckets_.size()];
    e->chain = slot;
    slot = e;
  }

public:
  explicit IdSet(std::size_t buckets) : buckets_(buckets + 1, nullptr) {}
  IdSet(const IdSet &) = delete;
  IdSet &operator=(const IdSet &) = delete;
  ~IdSet() {
    for (Entry *e : buckets_)
      while (e) {
        Entry *next = e->chain;
        delete e;
        e = next;
      }
  }
  void insert(std::size_t id) { link(new Entry{id, nullptr}); }
  void absorb(IdSet &other) {
    if (this == &other)
      return;
    for (std::size_t i = 0; i < other.buckets_.size(); ++i) {
      Entry *e = other.buckets_[i];
      while (e) {
        Entry *next = e->chain;
        link(e);
        e = next;
      }
      other.buckets_[i] = nullptr;
    }
  }
};
