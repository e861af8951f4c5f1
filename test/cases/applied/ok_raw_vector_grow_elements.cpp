// A hand-written vector relocates the client's elements through allocator
// storage and returns references to them.
#include <memory>
#include <string>
#include <tuple>
#include <utility>

template <class T> class [[conf::owner]] Vec {
  [[conf::rep]] T *first_ = nullptr;
  std::size_t size_ = 0, cap_ = 0;
  void grow() {
    std::allocator<T> a;
    std::size_t want = cap_ ? cap_ * 2 : 4;
    T *fresh = a.allocate(want);
    std::uninitialized_move(first_, first_ + size_, fresh);
    std::destroy_n(first_, size_);
    if (first_)
      a.deallocate(first_, cap_);
    first_ = fresh;
    cap_ = want;
  }

public:
  Vec() = default;
  Vec(Vec &&o) noexcept { swap(*this, o); }
  ~Vec() {
    std::destroy_n(first_, size_);
    if (first_)
      std::allocator<T>().deallocate(first_, cap_);
  }
  friend void swap(Vec &a, Vec &b) noexcept {
    std::tie(a.size_, a.cap_, b.size_, b.cap_) =
        std::make_tuple(b.size_, b.cap_, a.size_, a.cap_);
    T *t = a.first_;
    a.first_ = b.first_;
    b.first_ = t;
  }
  T &push(T v) {
    if (size_ == cap_)
      grow();
    new (first_ + size_) T(std::move(v));
    return first_[size_++];
  }
  T &operator[](std::size_t i) { return first_[i]; }
  template <class F> void each(F f) {
    for (T *p = first_; p != first_ + size_; ++p)
      f(*p);
  }
};

void use() {
  Vec<std::string> v;
  v.push("a") += "b";
  v.each([](std::string &s) { s.clear(); });
  Vec<std::string> w(std::move(v));
  w[0] = "c";
}
