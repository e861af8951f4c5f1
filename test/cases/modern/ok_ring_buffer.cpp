// A growable ring buffer manages raw storage through an allocator and exposes
// only its elements.
#include <cstddef>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>

template <class T> class [[conf::owner]] RingBuffer {
  using Allocator = std::allocator<T>;
  using Traits = std::allocator_traits<Allocator>;

public:
  RingBuffer() = default;

  RingBuffer(const RingBuffer &other) {
    reserve(other.size_);
    for (std::size_t i = 0; i < other.size_; ++i)
      push_back(other[i]);
  }

  RingBuffer(RingBuffer &&other) noexcept
      : slots_(std::exchange(other.slots_, nullptr)),
        capacity_(std::exchange(other.capacity_, 0)),
        head_(std::exchange(other.head_, 0)),
        size_(std::exchange(other.size_, 0)) {}

  RingBuffer &operator=(RingBuffer other) noexcept {
    std::swap(slots_, other.slots_);
    std::swap(capacity_, other.capacity_);
    std::swap(head_, other.head_);
    std::swap(size_, other.size_);
    return *this;
  }

  ~RingBuffer() {
    clear();
    if (slots_)
      Traits::deallocate(allocator_, slots_, capacity_);
  }

  void push_back(T value) {
    if (size_ == capacity_)
      reserve(capacity_ ? capacity_ * 2 : 2);
    Traits::construct(allocator_, slots_ + wrap(size_), std::move(value));
    ++size_;
  }

  std::optional<T> pop_front() {
    if (size_ == 0)
      return std::nullopt;
    std::optional<T> result(std::move(slots_[head_]));
    drop_front();
    return result;
  }

  void reserve(std::size_t capacity) {
    if (capacity <= capacity_)
      return;
    T *fresh = Traits::allocate(allocator_, capacity);
    for (std::size_t i = 0; i < size_; ++i) {
      T *old = slots_ + wrap(i);
      Traits::construct(allocator_, fresh + i, std::move(*old));
      Traits::destroy(allocator_, old);
    }
    if (slots_)
      Traits::deallocate(allocator_, slots_, capacity_);
    slots_ = fresh;
    capacity_ = capacity;
    head_ = 0;
  }

  void clear() {
    while (size_ > 0)
      drop_front();
  }

  T &at(std::size_t index) {
    if (index >= size_)
      throw std::out_of_range("index beyond " + std::to_string(size_));
    return slots_[wrap(index)];
  }

  T &operator[](std::size_t index) { return slots_[wrap(index)]; }
  const T &operator[](std::size_t index) const { return slots_[wrap(index)]; }
  T &front() { return slots_[head_]; }
  T &back() { return (*this)[size_ - 1]; }
  std::size_t size() const { return size_; }
  std::size_t capacity() const { return capacity_; }

private:
  std::size_t wrap(std::size_t offset) const {
    return (head_ + offset) % capacity_;
  }

  void drop_front() {
    Traits::destroy(allocator_, slots_ + head_);
    head_ = wrap(1);
    --size_;
  }

  Allocator allocator_;
  [[conf::rep]] T *slots_ = nullptr;
  std::size_t capacity_ = 0;
  std::size_t head_ = 0;
  std::size_t size_ = 0;
};

template class RingBuffer<std::string>;
