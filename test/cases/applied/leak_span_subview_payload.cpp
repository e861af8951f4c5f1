// A frame builder returns a span over the payload part of its private array.
// FLAGS: -std=c++20
#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <span>

class [[conf::owner]] Frame {
public:
  bool assign(std::span<const std::byte> wire) {
    if (wire.size() > bytes_.size()) return false;
    std::copy(wire.begin(), wire.end(), bytes_.begin());
    len_ = wire.size();
    return true;
  }
  std::span<std::byte> copyTo(std::span<std::byte> out) const {
    const auto n = std::min(out.size(), len_);
    std::copy_n(bytes_.begin(), n, out.begin());
    return out.first(n);
  }
  std::optional<std::span<std::byte>> payload() {
    if (len_ < kHeader) return std::nullopt;
    return std::span<std::byte>(bytes_).subspan(kHeader, len_ - kHeader); // LEAK
  }

private:
  static constexpr std::size_t kHeader = 14;
  std::array<std::byte, 1514> bytes_{};
  std::size_t len_ = 0;
};
