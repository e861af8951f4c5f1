// A quota check throws after the block is stored and before the source is nulled.
#include <cstddef>
#include <stdexcept>

class [[conf::owner]] Upload {
  char *body_ = nullptr;
  std::size_t size_ = 0;
  std::size_t quota_;

public:
  explicit Upload(std::size_t quota) : quota_(quota) {}
  Upload(const Upload &) = delete;
  Upload &operator=(const Upload &) = delete;
  ~Upload() { delete[] body_; }
  void allocate(std::size_t n) {
    char *fresh = new char[n]();
    delete[] body_;
    body_ = fresh;
    size_ = n;
  }
  void takeBody(Upload &other) {
    if (this == &other)
      return;
    delete[] body_;
    body_ = other.body_; // LEAK
    size_ = other.size_;
    if (size_ > quota_)
      throw std::length_error("upload quota exceeded");
    other.body_ = nullptr;
    other.size_ = 0;
  }
};
