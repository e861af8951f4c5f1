// One view template serves as iterator and const_iterator, converts between
// them and yields elements.
#include <memory>
#include <string>
#include <type_traits>

template <class T> class [[conf::owner]] Chain {
  struct [[conf::rep]] Link {
    T value;
    std::unique_ptr<Link> next;
  };
  std::unique_ptr<Link> head_;

public:
  template <bool Const> class [[conf::view]] Iter {
    friend class Chain;
    friend class Iter<!Const>;
    Link *at_;
    explicit Iter(Link *l) : at_(l) {}

  public:
    using Ref = std::conditional_t<Const, const T &, T &>;
    template <bool C, class = std::enable_if_t<Const && !C>>
    Iter(const Iter<C> &o) : at_(o.at_) {}
    Ref operator*() const { return at_->value; }
    auto operator->() const { return std::addressof(**this); }
    Iter &operator++() {
      at_ = at_->next.get();
      return *this;
    }
    friend bool operator!=(Iter a, Iter b) { return a.at_ != b.at_; }
  };
  void push(T v) { head_.reset(new Link{std::move(v), std::move(head_)}); }
  Iter<false> begin() { return Iter<false>(head_.get()); }
  Iter<false> end() { return Iter<false>(nullptr); }
};

std::size_t use() {
  Chain<std::string> c;
  c.push("a");
  for (auto &s : c)
    s += "!";
  Chain<std::string>::Iter<true> it = c.begin();
  return it->size();
}
