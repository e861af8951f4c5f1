// A span returned to the caller covers part of the packet's private buffer.
// FLAGS: -std=c++20
#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

class [[conf::owner]] Packet {
public:
  explicit Packet(unsigned char kind) : bytes_{kind, 0} {}

  void append(std::span<const unsigned char> more) {
    bytes_.insert(bytes_.end(), more.begin(), more.end());
    bytes_[1] = static_cast<unsigned char>(bytes_.size() - kHeader);
  }

  int checksum() const {
    std::span<const unsigned char> all(bytes_);
    return std::accumulate(all.begin(), all.end(), 0);
  }

  std::span<unsigned char> payload() {  // LEAK
    return std::span<unsigned char>(bytes_).subspan(kHeader);  // LEAK
  }

  std::vector<unsigned char> serialise() const { return bytes_; }

private:
  static constexpr std::size_t kHeader = 2;
  std::vector<unsigned char> bytes_;
};
