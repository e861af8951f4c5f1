// A home-made deep-copying pointer makes the owner's implicit copy and move
// safe.
#include <string>
#include <utility>

template <class T> class ValuePtr {
  T *p_;

public:
  explicit ValuePtr(T *p) : p_(p) {}
  ValuePtr(const ValuePtr &o) : p_(o.p_ ? new T(*o.p_) : nullptr) {}
  ValuePtr(ValuePtr &&o) noexcept : p_(o.p_) { o.p_ = nullptr; }
  ValuePtr &operator=(ValuePtr o) noexcept {
    std::swap(p_, o.p_);
    return *this;
  }
  ~ValuePtr() { delete p_; }
  T *operator->() const { return p_; }
};

class [[conf::owner]] Font {
  struct Impl {
    std::string family;
    int points;
  };
  [[conf::rep]] ValuePtr<Impl> d_;

public:
  explicit Font(std::string family, int points = 10)
      : d_(new Impl{std::move(family), points}) {}
  std::string family() const { return d_->family; }
  Font scaled(int k) const {
    Font f = *this;
    f.d_->points *= k;
    return f;
  }
};
void use(Font &a, const Font &b) { a = b.scaled(2); }
