// One helper slices both rep and client spans, and only slices of the caller's
// buffer are returned.
//
// FLAGS: -std=c++20
#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <span>

class [[conf::owner]] Fifo {
  std::array<std::byte, 128> bytes_{};
  std::size_t size_ = 0;
  static std::span<std::byte> upTo(std::span<std::byte> s, std::size_t n) {
    return s.first(std::min(n, s.size()));
  }

public:
  std::span<const std::byte> write(std::span<const std::byte> in) {
    auto room = upTo(std::span(bytes_).subspan(size_), in.size());
    std::copy_n(in.begin(), room.size(), room.begin());
    size_ += room.size();
    return in.subspan(room.size());
  }
  std::optional<std::span<std::byte>> read(std::span<std::byte> out) {
    if (size_ == 0)
      return std::nullopt;
    auto dst = upTo(out, size_);
    auto src = upTo(bytes_, dst.size());
    std::copy(src.begin(), src.end(), dst.begin());
    std::shift_left(bytes_.begin(), bytes_.begin() + size_, src.size());
    size_ -= src.size();
    return dst;
  }
};
