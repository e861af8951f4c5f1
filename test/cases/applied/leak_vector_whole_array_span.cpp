// A growable array may hand out single elements but returns a span over its whole buffer.
// FLAGS: -std=c++20
#include <memory>
#include <span>
#include <utility>

template <class T> class [[conf::owner]] Array {
public:
  Array() = default;
  Array(const Array &o) {
    for (std::size_t i = 0; i < o.size_; ++i) push(o.items_[i]);
  }
  Array(Array &&o) noexcept { swap(o); }
  Array &operator=(Array o) noexcept {
    swap(o);
    return *this;
  }
  ~Array() { release(); }
  void swap(Array &o) noexcept {
    std::swap(items_, o.items_);
    std::swap(size_, o.size_);
    std::swap(capacity_, o.capacity_);
  }
  void push(T v) {
    if (size_ == capacity_) grow();
    std::construct_at(items_ + size_++, std::move(v));
  }
  T &operator[](std::size_t i) { return items_[i]; }
  T &back() { return items_[size_ - 1]; }
  std::size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }
  std::span<T> all() { return {items_, size_}; } // LEAK

private:
  void release() {
    std::destroy_n(items_, size_);
    if (items_) std::allocator<T>().deallocate(items_, capacity_);
  }
  void grow() {
    std::size_t n = capacity_ * 2 + 4;
    T *fresh = std::allocator<T>().allocate(n);
    std::uninitialized_move_n(items_, size_, fresh);
    release();
    items_ = fresh;
    capacity_ = n;
  }
  [[conf::rep]] T *items_ = nullptr;
  std::size_t size_ = 0, capacity_ = 0;
};

template class Array<double>;
