// A ring buffer returns its readable bytes as an array of two read-only spans.
//
// FLAGS: -std=c++20
#include <algorithm>
#include <array>
#include <cstddef>
#include <span>

class [[conf::owner]] LogRing {
  static constexpr std::size_t kSize = 1024;
  std::array<char, kSize> bytes_{};
  std::size_t read_ = 0;
  std::size_t used_ = 0;

public:
  bool put(char c) {
    if (used_ == kSize)
      return false;
    bytes_[(read_ + used_++) % kSize] = c;
    return true;
  }
  void consume(std::size_t count) {
    count = std::min(count, used_);
    read_ = (read_ + count) % kSize;
    used_ -= count;
  }
  auto readable() const {
    std::span<const char> all(bytes_);
    std::size_t first = std::min(used_, kSize - read_);
    std::array<std::span<const char>, 2> parts;
    parts[0] = all.subspan(read_, first);
    parts[1] = all.first(used_ - first);
    return parts; // LEAK
  }
};
