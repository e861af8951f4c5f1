// A small-buffer string aims a cursor at its own storage and exposes it only
// where allowed or suppressed.
#include <cstring>
#include <string>
#include <string_view>

class [[conf::owner]] SmallString {
public:
  SmallString() { local_[0] = 0; }
  explicit SmallString(std::string_view s) : SmallString() {
    append(s.data(), s.size());
  }
  SmallString(const SmallString &o) : SmallString() {
    append(o.data_, o.size_);
  }
  SmallString &operator=(const SmallString &o) {
    if (this != &o) {
      size_ = 0;
      append(o.data_, o.size_);
    }
    return *this;
  }
  ~SmallString() {
    if (!isLocal())
      delete[] data_;
  }
  SmallString &append(const char *s, std::size_t n);
  bool operator==(const SmallString &o) const {
    return size_ == o.size_ && std::memcmp(data_, o.data_, size_) == 0;
  }
  std::string str() const { return std::string(data_, size_); }
  void copyTo(char *out) const { std::memcpy(out, data_, size_ + 1); }
  [[conf::allow]] const char *c_str() const;
  char *data() { return data_; } // NOLINT(confine-return)
  // NOLINTNEXTLINE
  std::string_view view() const { return {data_, size_}; }

private:
  bool isLocal() const { return data_ == local_; }
  char local_[16];
  char *data_ = local_;
  std::size_t size_ = 0, capacity_ = 15;
};

const char *SmallString::c_str() const { return data_; }

SmallString &SmallString::append(const char *s, std::size_t n) {
  if (size_ + n > capacity_) {
    capacity_ = (size_ + n) * 2;
    char *bigger = new char[capacity_ + 1];
    std::memcpy(bigger, data_, size_);
    if (!isLocal())
      delete[] data_;
    data_ = bigger;
  }
  std::memcpy(data_ + size_, s, n);
  data_[size_ += n] = 0;
  return *this;
}
