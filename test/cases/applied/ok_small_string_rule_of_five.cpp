// A small-buffer string's moves either copy the inline bytes or steal the heap
// block and re-aim the source.
#include <cstring>
#include <string>

class [[conf::owner]] SmallString {
  char *data_;
  std::size_t size_;
  char inline_[16];
  void init(const char *s, std::size_t n) {
    data_ = n < sizeof inline_ ? inline_ : new char[n + 1];
    std::memcpy(data_, s, n + 1);
    size_ = n;
  }
  void take(SmallString &o) {
    if (o.data_ == o.inline_) {
      init(o.data_, o.size_);
    } else {
      data_ = o.data_;
      size_ = o.size_;
      o.data_ = o.inline_;
    }
    o.size_ = 0;
    o.inline_[0] = 0;
  }

public:
  SmallString(const char *s = "") { init(s, std::strlen(s)); }
  SmallString(const SmallString &o) { init(o.data_, o.size_); }
  SmallString(SmallString &&o) noexcept { take(o); }
  SmallString &operator=(SmallString o) noexcept {
    if (data_ != inline_)
      delete[] data_;
    take(o);
    return *this;
  }
  ~SmallString() {
    if (data_ != inline_)
      delete[] data_;
  }
  operator std::string() const { return {data_, size_}; }
};
