// A move-only image defaults its move constructor although it owns a raw array.
#include <algorithm>
#include <string>

class [[conf::owner]] Image { // LEAK
  std::string name_;
  unsigned char *pixels_; // LEAK
  int width_, height_;

public:
  Image(std::string name, int w, int h)
      : name_(std::move(name)), pixels_(new unsigned char[w * h]()), width_(w), height_(h) {}
  Image(const Image &) = delete;
  Image &operator=(const Image &) = delete;
  Image(Image &&) noexcept = default; // LEAK
  Image &operator=(Image &&o) noexcept {
    name_.swap(o.name_);
    std::swap(pixels_, o.pixels_);
    std::swap(width_, o.width_);
    std::swap(height_, o.height_);
    return *this;
  }
  ~Image() { delete[] pixels_; }
  void fill(unsigned char v) { std::fill_n(pixels_, width_ * height_, v); }
  unsigned char at(int x, int y) const { return pixels_[y * width_ + x]; }
  std::string name() const { return name_; }
};

int corner() {
  Image i("blank", 4, 4);
  return i.at(0, 0);
}
