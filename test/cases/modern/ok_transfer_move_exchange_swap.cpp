// Every way of moving the buffer between owners leaves the source without it.
#include <cstddef>
#include <utility>
#include <vector>

class [[conf::owner]] Canvas {
public:
  explicit Canvas(std::size_t size) : pixels_(new int[size]()), size_(size) {}
  ~Canvas() { delete[] pixels_; }

  Canvas(Canvas &&other) noexcept
      : pixels_(std::exchange(other.pixels_, nullptr)),
        size_(std::exchange(other.size_, 0)),
        touched_(std::move(other.touched_)) {}

  Canvas &operator=(Canvas &&other) noexcept {
    if (this == &other)
      return *this;
    delete[] pixels_;
    pixels_ = other.pixels_;
    size_ = other.size_;
    touched_ = std::move(other.touched_);
    other.pixels_ = nullptr;
    other.size_ = 0;
    return *this;
  }

  friend void swap(Canvas &a, Canvas &b) noexcept {
    using std::swap;
    swap(a.pixels_, b.pixels_);
    swap(a.size_, b.size_);
    swap(a.touched_, b.touched_);
  }

  void paint(std::size_t at, int colour) {
    pixels_[at] = colour;
    touched_.push_back(at);
  }

  std::vector<std::size_t> take_touched() {
    return std::exchange(touched_, {});
  }
  std::vector<std::size_t> finish() && { return std::move(touched_); }
  int colour(std::size_t at) const { return pixels_[at]; }
  std::size_t size() const { return size_; }

private:
  [[conf::rep]] int *pixels_;
  std::size_t size_;
  std::vector<std::size_t> touched_;
};
