// CRTP bases of both the rep and the owner downcast this without letting it
// escape.
#include <string>
#include <vector>

template <class D> struct Ordered {
  bool operator<(const D &o) const { return self().key() < o.key(); }

private:
  const D &self() const { return static_cast<const D &>(*this); }
};
template <class D> struct Fluent {
  D &times(int n, int v) {
    D &d = static_cast<D &>(*this);
    while (n--)
      d.add(v);
    return d;
  }
};

class [[conf::owner]] Bids : public Fluent<Bids> {
  struct [[conf::rep]] Bid : Ordered<Bid> {
    int price;
    explicit Bid(int p) : price(p) {}
    int key() const { return price; }
  };
  std::vector<Bid> bids_;

public:
  void add(int price) { bids_.emplace_back(price); }
  int best() const {
    const Bid *top = &bids_.front();
    for (const Bid &b : bids_)
      if (*top < b)
        top = &b;
    return top->key();
  }
};
int use() { return Bids().times(3, 7).best(); }
