// A small vector switches between inline and heap storage and is traversed
// through a view.
#include <cstddef>
#include <initializer_list>
#include <memory>
#include <new>
#include <string>
#include <utility>

template <class T, std::size_t N> class [[conf::owner]] SmallVector {
public:
  class [[conf::view]] iterator {
  public:
    T &operator*() const { return *at_; }
    bool operator!=(const iterator &other) const { return at_ != other.at_; }
    std::ptrdiff_t operator-(const iterator &other) const {
      return at_ - other.at_;
    }

    iterator &operator++() {
      ++at_;
      return *this;
    }

  private:
    friend class SmallVector;
    explicit iterator(T *at) : at_(at) {}
    T *at_;
  };

  SmallVector() : items_(inline_items()) {}

  SmallVector(std::initializer_list<T> values) : SmallVector() {
    for (const T &value : values)
      push_back(value);
  }

  SmallVector(const SmallVector &other) : SmallVector() {
    reserve(other.size_);
    std::uninitialized_copy_n(other.items_, other.size_, items_);
    size_ = other.size_;
  }

  SmallVector(SmallVector &&other) : SmallVector() {
    reserve(other.size_);
    std::uninitialized_move_n(other.items_, other.size_, items_);
    size_ = other.size_;
    other.clear();
  }

  SmallVector &operator=(const SmallVector &) = delete;

  ~SmallVector() {
    clear();
    if (!is_inline())
      ::operator delete(items_);
  }

  T &push_back(T value) {
    if (size_ == capacity_)
      reserve(capacity_ * 2);
    ::new (static_cast<void *>(items_ + size_)) T(std::move(value));
    return items_[size_++];
  }

  void pop_back() {
    --size_;
    items_[size_].~T();
  }

  void reserve(std::size_t capacity) {
    if (capacity <= capacity_)
      return;
    T *fresh = static_cast<T *>(::operator new(capacity * sizeof(T)));
    std::uninitialized_move_n(items_, size_, fresh);
    std::destroy_n(items_, size_);
    if (!is_inline())
      ::operator delete(items_);
    items_ = fresh;
    capacity_ = capacity;
  }

  void clear() {
    std::destroy_n(items_, size_);
    size_ = 0;
  }

  T &operator[](std::size_t index) { return items_[index]; }
  const T &operator[](std::size_t index) const { return items_[index]; }
  iterator begin() { return iterator(items_); }
  iterator end() { return iterator(items_ + size_); }
  std::size_t size() const { return size_; }
  bool is_inline() const {
    return static_cast<const void *>(items_) == storage_;
  }

private:
  T *inline_items() { return reinterpret_cast<T *>(storage_); }

  alignas(T) unsigned char storage_[N * sizeof(T)];
  [[conf::rep]] T *items_;
  std::size_t size_ = 0;
  std::size_t capacity_ = N;
};

template class SmallVector<std::string, 2>;

std::string join(SmallVector<std::string, 2> &words) {
  std::string line;
  for (const std::string &word : words)
    line += word;
  return line;
}
