// A move copies inline bytes, or takes the heap block and resets the source.
#include <cstddef>
#include <cstring>

class [[conf::owner]] SmallBytes {
  static constexpr std::size_t kInline = 24;
  char inline_[kInline];
  char *data_ = inline_;
  std::size_t size_ = 0;

  bool onHeap() const { return data_ != inline_; }

public:
  SmallBytes(const char *bytes, std::size_t n) : size_(n) {
    if (n > kInline)
      data_ = new char[n];
    std::memcpy(data_, bytes, n);
  }
  SmallBytes(SmallBytes &&other) noexcept : size_(other.size_) {
    if (other.onHeap()) {
      data_ = other.data_;
      other.data_ = other.inline_;
    } else {
      std::memcpy(inline_, other.inline_, size_);
    }
    other.size_ = 0;
  }
  ~SmallBytes() {
    if (onHeap())
      delete[] data_;
  }
  char at(std::size_t i) const { return data_[i]; }
  std::size_t size() const { return size_; }
};
