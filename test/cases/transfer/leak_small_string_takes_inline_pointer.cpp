// The move takes the data pointer even when it aims at the source's inline buffer.
#include <cstddef>
#include <cstring>

class [[conf::owner]] SmallKey {
  char inline_[24];
  char *data_;
  std::size_t size_;

public:
  SmallKey(const char *text, std::size_t size)
      : data_(size <= sizeof inline_ ? inline_ : new char[size]), size_(size) {
    std::memcpy(data_, text, size);
  }
  SmallKey(SmallKey &&other) noexcept
      : data_(other.data_), size_(other.size_) { // LEAK
    std::memcpy(inline_, other.inline_, sizeof inline_);
    other.data_ = other.inline_; // LEAK
    other.size_ = 0;
  }
  ~SmallKey() {
    if (data_ != inline_)
      delete[] data_;
  }
  std::size_t size() const { return size_; }
  char at(std::size_t i) const { return data_[i]; }
  bool operator==(const SmallKey &other) const {
    return size_ == other.size_ && std::memcmp(data_, other.data_, size_) == 0;
  }
};
