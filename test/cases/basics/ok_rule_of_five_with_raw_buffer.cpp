// A raw buffer is copied element by element and moved with the source left
// empty.
#include <algorithm>
#include <utility>

class [[conf::owner]] Samples {
public:
  explicit Samples(int size) : size_(size), data_(new int[size]()) {}
  Samples(const Samples &other)
      : size_(other.size_), data_(new int[other.size_]) {
    std::copy(other.data_, other.data_ + size_, data_);
  }
  Samples(Samples &&other) noexcept : size_(other.size_), data_(other.data_) {
    other.size_ = 0;
    other.data_ = nullptr;
  }
  Samples &operator=(const Samples &other) {
    Samples copy(other);
    std::swap(size_, copy.size_);
    std::swap(data_, copy.data_);
    return *this;
  }
  Samples &operator=(Samples &&other) noexcept {
    if (this != &other) {
      delete[] data_;
      size_ = std::exchange(other.size_, 0);
      data_ = std::exchange(other.data_, nullptr);
    }
    return *this;
  }
  ~Samples() { delete[] data_; }
  int size() const { return size_; }
  int get(int index) const { return data_[index]; }
  void set(int index, int value) { data_[index] = value; }

private:
  int size_;
  [[conf::rep]] int *data_;
};
