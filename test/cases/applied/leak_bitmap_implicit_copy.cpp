// A bitmap frees its unmarked buffer in the destructor but keeps the implicit copy operations.
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <new>

namespace gfx {

class [[conf::owner]] Bitmap { // LEAK
public:
  Bitmap(int w, int h) : w_(w), h_(h) {
    pixels_ = static_cast<std::uint32_t*>(std::calloc(count(), sizeof *pixels_));
    if (!pixels_) throw std::bad_alloc();
  }
  ~Bitmap() { std::free(pixels_); }
  std::uint32_t get(int x, int y) const { return pixels_[y * w_ + x]; }
  void set(int x, int y, std::uint32_t c) { pixels_[y * w_ + x] = c; }
  void clear() { std::memset(pixels_, 0, count() * sizeof *pixels_); }

private:
  std::size_t count() const { return std::size_t(w_) * h_; }
  int w_, h_;
  std::uint32_t* pixels_ = nullptr; // LEAK
};

}  // namespace gfx
