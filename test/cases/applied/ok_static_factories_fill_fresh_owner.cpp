// Static factories build rep in locals and install it in a fresh owner that
// they return.
#include <cstring>
#include <memory>
#include <optional>
#include <utility>

class [[conf::owner]] Key {
  unsigned char *bytes_;
  std::size_t size_;
  Key(unsigned char *adopted, std::size_t n) : bytes_(adopted), size_(n) {}

public:
  Key(Key &&o) noexcept
      : bytes_(std::exchange(o.bytes_, nullptr)), size_(o.size_) {}
  ~Key() { delete[] bytes_; }
  static Key zero(std::size_t n) { return Key(new unsigned char[n](), n); }
  static std::optional<Key> parse(const char *text) {
    std::size_t n = std::strlen(text);
    std::unique_ptr<unsigned char[]> raw(new unsigned char[n]);
    for (std::size_t i = 0; i < n; ++i) {
      if (text[i] < '0' || text[i] > '9')
        return std::nullopt;
      raw[i] = text[i] - '0';
    }
    return Key(raw.release(), n);
  }
  static bool duplicate(const Key &from, Key **out) {
    auto *copy = new unsigned char[from.size_];
    std::memcpy(copy, from.bytes_, from.size_);
    *out = new Key(copy, from.size_);
    return true;
  }
  std::size_t size() const { return size_; }
};
