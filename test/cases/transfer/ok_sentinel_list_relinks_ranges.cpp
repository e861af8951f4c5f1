// Lists with a sentinel splice, swap and merge through one helper that relinks
// a range.
#include <utility>

template <class T> class [[conf::owner]] List {
  struct [[conf::rep]] Base {
    Base *prev = this, *next = this;
  };
  struct Node : Base {
    T v;
    explicit Node(T x) : v(std::move(x)) {}
  };
  Base s;
  static void relink(Base *pos, Base *f, Base *l) {
    if (f == l)
      return;
    Base *last = l->prev;
    f->prev->next = l;
    l->prev = f->prev;
    f->prev = pos->prev;
    pos->prev->next = f;
    last->next = pos;
    pos->prev = last;
  }

public:
  class [[conf::view]] iterator {
    friend List;
    Base *p;
    explicit iterator(Base *q) : p(q) {}

  public:
    T &operator*() const { return static_cast<Node *>(p)->v; }
    iterator &operator++() {
      p = p->next;
      return *this;
    }
    bool operator!=(iterator o) const { return p != o.p; }
  };
  List() = default;
  List(List &&o) noexcept { splice(end(), o); }
  List &operator=(List &&o) noexcept {
    clear();
    splice(end(), o);
    return *this;
  }
  ~List() { clear(); }
  void clear() {
    while (s.next != &s) {
      Base *b = s.next;
      s.next = b->next;
      delete static_cast<Node *>(b);
    }
    s.prev = &s;
  }
  iterator begin() { return iterator(s.next); }
  iterator end() { return iterator(&s); }
  bool empty() const { return s.next == &s; }
  void push_back(T v) {
    Node *x = new Node(std::move(v));
    x->prev = s.prev;
    x->next = &s;
    s.prev->next = x;
    s.prev = x;
  }
  void splice(iterator pos, List &o) {
    if (!o.empty())
      relink(pos.p, o.s.next, &o.s);
  }
  void splice(iterator pos, List &o, iterator f, iterator l) {
    relink(pos.p, f.p, l.p);
  }
  void append(List &o) {
    if (!o.empty())
      relink(&s, o.s.next, &o.s);
  }
  void takeFront(List &o) {
    if (!o.empty())
      relink(&s, o.s.next, o.s.next->next);
  }
  void swap(List &o) {
    List t(std::move(o));
    o = std::move(*this);
    *this = std::move(t);
  }
  void merge(List &o) {
    Base *a = s.next;
    while (!o.empty()) {
      Base *b = o.s.next;
      while (a != &s && static_cast<Node *>(a)->v < static_cast<Node *>(b)->v)
        a = a->next;
      relink(a, b, b->next);
    }
  }
};
template class List<int>;
