// A fixed-capacity vector may hand out single elements, but data() exposes the whole raw array.
#include <cstddef>
#include <new>
#include <utility>

template <typename T, std::size_t N>
class [[conf::owner]] InlineVector {
public:
  InlineVector() = default;
  InlineVector(const InlineVector&) = delete;
  InlineVector& operator=(const InlineVector&) = delete;
  ~InlineVector() {
    while (size_) slots()[--size_].~T();
  }

  template <typename... A>
  void emplace_back(A&&... a) {
    ::new (static_cast<void*>(slots() + size_)) T(std::forward<A>(a)...);
    ++size_;
  }

  T& operator[](std::size_t i) { return slots()[i]; }
  T& back() { return slots()[size_ - 1]; }

  T* data() {
    return slots(); // LEAK
  }

private:
  T* slots() { return std::launder(reinterpret_cast<T*>(raw_)); }
  alignas(T) unsigned char raw_[N * sizeof(T)];
  std::size_t size_ = 0;
};

double contacts() {
  InlineVector<double, 8> depth;
  depth.emplace_back(0.25);
  depth[0] += depth.back();
  return *depth.data();
}
