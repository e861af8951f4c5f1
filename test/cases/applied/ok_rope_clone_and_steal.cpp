// A rope concatenates by cloning the other's tree or by taking it away from the
// other.
#include <memory>
#include <ostream>
#include <string>
#include <string_view>

class [[conf::owner]] Rope {
  struct [[conf::rep]] Piece {
    std::string text;
    std::unique_ptr<Piece> left, right;
    std::unique_ptr<Piece> clone() const {
      auto p = std::make_unique<Piece>();
      p->text = text;
      if (left)
        p->left = left->clone();
      if (right)
        p->right = right->clone();
      return p;
    }
  };
  template <class F> static void inorder(const Piece *p, F &&f) {
    if (!p)
      return;
    inorder(p->left.get(), f);
    f(std::string_view(p->text));
    inorder(p->right.get(), f);
  }
  void join(std::unique_ptr<Piece> tail) {
    auto top = std::make_unique<Piece>();
    top->left = std::move(root_);
    top->right = std::move(tail);
    root_ = std::move(top);
  }
  std::unique_ptr<Piece> root_;

public:
  explicit Rope(std::string s) : root_(new Piece) {
    root_->text = std::move(s);
  }
  Rope(const Rope &o) : root_(o.root_ ? o.root_->clone() : nullptr) {}
  Rope(Rope &&) noexcept = default;
  Rope &operator=(const Rope &o) { return *this = Rope(o); }
  Rope &operator=(Rope &&) noexcept = default;
  ~Rope() = default;
  Rope &operator+=(const Rope &o) {
    if (o.root_)
      join(o.root_->clone());
    return *this;
  }
  Rope &operator+=(Rope &&o) {
    join(std::move(o.root_));
    return *this;
  }
  std::string str() const {
    std::string out;
    inorder(root_.get(), [&](std::string_view s) { out += s; });
    return out;
  }
  friend std::ostream &operator<<(std::ostream &os, const Rope &r) {
    inorder(r.root_.get(), [&](std::string_view s) { os << s; });
    return os;
  }
};
