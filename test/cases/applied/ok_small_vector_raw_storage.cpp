// A fixed-capacity vector builds client-typed elements in raw storage and hands
// out single ones.
#include <cstddef>
#include <new>
#include <string>
#include <utility>

template <class T, std::size_t N> class [[conf::owner]] StaticVector {
public:
  StaticVector() = default;
  StaticVector(const StaticVector &o) {
    for (std::size_t i = 0; i < o.size_; ++i)
      emplace_back(o[i]);
  }
  StaticVector &operator=(const StaticVector &) = delete;
  ~StaticVector() {
    while (size_)
      slot(--size_)->~T();
  }
  template <class... Args> T &emplace_back(Args &&...args) {
    T *p = ::new (static_cast<void *>(raw_ + size_ * sizeof(T)))
        T(std::forward<Args>(args)...);
    ++size_;
    return *p;
  }
  T &back() { return *slot(size_ - 1); }
  const T &operator[](std::size_t i) const {
    return reinterpret_cast<const T *>(raw_)[i];
  }

private:
  T *slot(std::size_t i) {
    return std::launder(reinterpret_cast<T *>(raw_) + i);
  }
  alignas(T) unsigned char raw_[N * sizeof(T)];
  std::size_t size_ = 0;
};

std::string demo() {
  StaticVector<std::string, 4> v;
  v.emplace_back("a") += "b";
  auto w = v;
  return w.back() + v[0];
}
