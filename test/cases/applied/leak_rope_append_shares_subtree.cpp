// Appending one rope to another links the other's tree in without copying it.
#include <memory>
#include <string>

class [[conf::owner]] Rope {
public:
  explicit Rope(const std::string &s) : root_(leaf(s)) {}
  Rope(const Rope &o) : root_(leaf(o.str())) {}
  Rope(Rope &&o) noexcept : root_(std::move(o.root_)) {}
  Rope &operator=(Rope o) noexcept {
    root_.swap(o.root_);
    return *this;
  }
  ~Rope() = default;
  Rope &append(const Rope &o);
  std::size_t size() const { return root_ ? root_->length : 0; }
  std::string str() const {
    std::string out;
    flatten(root_.get(), out);
    return out;
  }

private:
  struct [[conf::rep]] Piece {
    std::string text;
    std::size_t length = 0;
    std::shared_ptr<Piece> left, right;
  };
  static std::shared_ptr<Piece> leaf(const std::string &s) {
    auto p = std::make_shared<Piece>();
    p->text = s;
    p->length = s.size();
    return p;
  }
  static void flatten(const Piece *p, std::string &out) {
    if (!p) return;
    flatten(p->left.get(), out);
    out += p->text;
    flatten(p->right.get(), out);
  }
  std::shared_ptr<Piece> root_;
};

Rope &Rope::append(const Rope &o) {
  auto joined = std::make_shared<Piece>();
  joined->length = size() + o.size();
  joined->right = o.root_; // LEAK
  joined->left = std::move(root_);
  root_ = std::move(joined); // LEAK
  return *this;
}
