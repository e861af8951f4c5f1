// A ring buffer template may hand out single elements but not the pointer to the whole array.
#include <cstddef>
#include <memory>
#include <string>

template <class T>
class [[conf::owner]] Ring {
public:
  explicit Ring(std::size_t n) : slots_(std::make_unique<T[]>(n)), cap_(n) {}
  bool push(T v) {
    if (size_ == cap_) return false;
    slots_[wrap(head_ + size_++)] = std::move(v);
    return true;
  }
  void pop() { head_ = wrap(head_ + 1); --size_; }
  T& front() { return slots_[head_]; }
  const T& operator[](std::size_t i) const { return slots_[wrap(head_ + i)]; }
  T* storage() {
    return slots_.get(); // LEAK
  }

private:
  std::size_t wrap(std::size_t i) const { return i % cap_; }
  std::unique_ptr<T[]> slots_;
  std::size_t cap_, head_ = 0, size_ = 0;
};

template class Ring<int>;
template class Ring<std::string>;
