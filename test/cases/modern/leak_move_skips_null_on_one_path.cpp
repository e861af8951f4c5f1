// Move assignment returns early for an empty source and leaves it pointing at the same buffer.
#include <cstddef>
#include <utility>

class [[conf::owner]] IntStack {
public:
  explicit IntStack(std::size_t capacity) : slots_(new int[capacity]()) {}
  ~IntStack() { delete[] slots_; }

  IntStack(IntStack&& other) noexcept
      : slots_(std::exchange(other.slots_, nullptr)), size_(std::exchange(other.size_, 0)) {}

  IntStack& operator=(IntStack&& other) noexcept {  // LEAK
    if (this == &other)
      return *this;
    delete[] slots_;
    slots_ = other.slots_;  // LEAK
    size_ = other.size_;
    if (size_ == 0)
      return *this;  // LEAK
    other.slots_ = nullptr;
    other.size_ = 0;
    return *this;
  }

  void push(int value) { slots_[size_++] = value; }
  int top() const { return slots_[size_ - 1]; }
  std::size_t size() const { return size_; }

private:
  [[conf::rep]] int* slots_;
  std::size_t size_ = 0;
};
