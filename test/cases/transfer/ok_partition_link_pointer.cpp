// A pointer-to-link walk moves matching elements into a returned list.
#include <utility>

template <class T> class [[conf::owner]] Bag {
  struct [[conf::rep]] Cell {
    T value;
    Cell *next;
  };
  Cell *first_ = nullptr;

public:
  Bag() = default;
  Bag(Bag &&other) noexcept : first_(std::exchange(other.first_, nullptr)) {}
  ~Bag() {
    while (first_)
      delete std::exchange(first_, first_->next);
  }
  void add(T value) { first_ = new Cell{std::move(value), first_}; }
  bool empty() const { return !first_; }
  template <class Pred> Bag partition(Pred matches) {
    Bag taken;
    Cell **out = &taken.first_;
    for (Cell **link = &first_; *link;) {
      Cell *c = *link;
      if (!matches(c->value)) {
        link = &c->next;
        continue;
      }
      *link = c->next;
      c->next = nullptr;
      *out = c;
      out = &c->next;
    }
    return taken;
  }
};

bool hasOdd() {
  Bag<int> bag;
  bag.add(1);
  bag.add(2);
  return !bag.partition([](int v) { return v % 2 != 0; }).empty();
}
