// A circular list takes another's nodes, repoints both ends and resets the
// source sentinel.
class [[conf::owner]] DirtyList {
  struct [[conf::rep]] Link {
    Link *prev;
    Link *next;
    long block;
  };
  Link sentinel_;

  void makeEmpty() noexcept { sentinel_.prev = sentinel_.next = &sentinel_; }

public:
  DirtyList() { makeEmpty(); }
  DirtyList(DirtyList &&other) noexcept : DirtyList() { splice(other); }
  ~DirtyList() {
    for (Link *l = sentinel_.next; l != &sentinel_;) {
      Link *next = l->next;
      delete l;
      l = next;
    }
  }
  bool empty() const noexcept { return sentinel_.next == &sentinel_; }
  void mark(long block) {
    Link *l = new Link{sentinel_.prev, &sentinel_, block};
    l->prev->next = l;
    sentinel_.prev = l;
  }
  void splice(DirtyList &other) noexcept {
    if (&other == this || other.empty())
      return;
    Link *first = other.sentinel_.next;
    Link *last = other.sentinel_.prev;
    first->prev = sentinel_.prev;
    sentinel_.prev->next = first;
    last->next = &sentinel_;
    sentinel_.prev = last;
    other.makeEmpty();
  }
};
