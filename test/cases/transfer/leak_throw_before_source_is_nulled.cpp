// A size check throws after the buffer is taken and before the source lets go of it.
#include <cstddef>
#include <stdexcept>

class [[conf::owner]] ReceiveWindow {
  unsigned char *bytes_;
  std::size_t size_;
  std::size_t limit_;

  void checkLimit() const {
    if (size_ > limit_)
      throw std::length_error("window exceeds its limit");
  }

public:
  ReceiveWindow(std::size_t size, std::size_t limit)
      : bytes_(new unsigned char[size]()), size_(size), limit_(limit) {}
  ReceiveWindow(const ReceiveWindow &) = delete;
  ReceiveWindow &operator=(const ReceiveWindow &) = delete;
  ~ReceiveWindow() { delete[] bytes_; }
  void set(std::size_t i, unsigned char value) { bytes_[i] = value; }
  void takeOver(ReceiveWindow &other) {
    if (this == &other)
      return;
    delete[] bytes_;
    bytes_ = other.bytes_; // LEAK
    size_ = other.size_;
    checkLimit(); // LEAK
    other.bytes_ = nullptr;
    other.size_ = 0;
  }
};
