// A small vector steals a heap buffer, but moves inline elements one by one.
#include <cstddef>
#include <memory>
#include <new>
#include <string>
#include <utility>
template <class T, std::size_t N> class [[conf::owner]] SmallVector {
  alignas(T) unsigned char inline_[N * sizeof(T)];
  [[conf::rep]] T *data_ = inlineData();
  std::size_t size_ = 0;
  std::size_t capacity_ = N;

  T *inlineData() { return reinterpret_cast<T *>(inline_); }
  bool isSmall() const { return capacity_ == N; }
  void grow() {
    T *bigger = static_cast<T *>(::operator new(2 * capacity_ * sizeof(T)));
    std::uninitialized_move_n(data_, size_, bigger);
    std::destroy_n(data_, size_);
    if (!isSmall())
      ::operator delete(data_);
    data_ = bigger;
    capacity_ *= 2;
  }

public:
  SmallVector() {}
  SmallVector(SmallVector &&other) noexcept : size_(other.size_) {
    if (other.isSmall()) {
      std::uninitialized_move_n(other.data_, size_, data_);
      std::destroy_n(other.data_, size_);
    } else {
      data_ = other.data_;
      capacity_ = other.capacity_;
      other.data_ = other.inlineData();
      other.capacity_ = N;
    }
    other.size_ = 0;
  }
  ~SmallVector() {
    std::destroy_n(data_, size_);
    if (!isSmall())
      ::operator delete(data_);
  }
  T &push_back(T value) {
    if (size_ == capacity_)
      grow();
    T *slot = ::new (static_cast<void *>(data_ + size_)) T(std::move(value));
    ++size_;
    return *slot;
  }
  T &operator[](std::size_t i) { return data_[i]; }
};
template class SmallVector<std::string, 4>;
