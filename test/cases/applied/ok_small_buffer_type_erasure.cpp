// A small-buffer function wrapper keeps the client's callable in a rep model
// and clones it on copy.
#include <cstddef>
#include <new>
#include <utility>

class [[conf::owner]] Callback {
  struct [[conf::rep]] Concept {
    virtual ~Concept() = default;
    virtual int call(int arg) = 0;
    virtual Concept *cloneInto(void *where) const = 0;
  };
  template <class F> struct Model final : Concept {
    F fn;
    explicit Model(F f) : fn(std::move(f)) {}
    int call(int arg) override { return fn(arg); }
    Concept *cloneInto(void *where) const override {
      return ::new (where) Model(fn);
    }
  };
  alignas(std::max_align_t) unsigned char buffer_[48];
  Concept *active_ = nullptr;

public:
  Callback() = default;
  Callback(const Callback &o) {
    if (o.active_)
      active_ = o.active_->cloneInto(buffer_);
  }
  Callback &operator=(const Callback &o) {
    if (this == &o)
      return *this;
    reset();
    if (o.active_)
      active_ = o.active_->cloneInto(buffer_);
    return *this;
  }
  ~Callback() { reset(); }
  template <class F> void assign(F f) {
    static_assert(sizeof(Model<F>) <= sizeof buffer_, "callable too large");
    reset();
    active_ = ::new (static_cast<void *>(buffer_)) Model<F>(std::move(f));
  }
  void reset() {
    if (active_)
      active_->~Concept();
    active_ = nullptr;
  }
  explicit operator bool() const { return active_ != nullptr; }
  int operator()(int arg) { return active_->call(arg); }
};

int main() {
  int total = 0;
  Callback a;
  a.assign([&total](int v) { return total += v; });
  Callback b = a;
  return b ? b(2) : 0;
}
