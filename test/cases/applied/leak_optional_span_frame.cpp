// A framer returns an optional span that is a subspan of its receive buffer.
// FLAGS: -std=c++20
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

class [[conf::owner]] Framer {
  using Bytes = std::span<const std::uint8_t>;
  std::vector<std::uint8_t> rx_;
  std::size_t pos_ = 0;
  static std::optional<Bytes> cut(Bytes in) {
    if (in.empty() || in.size() <= in[0]) return std::nullopt;
    return in.subspan(1, in[0]);
  }

public:
  void feed(Bytes in) { rx_.insert(rx_.end(), in.begin(), in.end()); }
  std::optional<Bytes> peekIn(Bytes in) const { return cut(in); }
  bool ready() const { return cut(Bytes(rx_).subspan(pos_)).has_value(); }
  std::optional<Bytes> next() {
    auto frame = cut(Bytes(rx_).subspan(pos_));
    if (!frame) return std::nullopt;
    pos_ += frame->size() + 1;
    return frame; // LEAK
  }
  void compact() {
    rx_.erase(rx_.begin(), rx_.begin() + pos_);
    pos_ = 0;
  }
};
