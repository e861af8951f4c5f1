// A back_insert_iterator onto the owner's private byte vector is handed to the caller.
#include <algorithm>
#include <cstdint>
#include <iterator>
#include <vector>

class [[conf::owner]] CodeEmitter {
public:
  using Bytes = std::vector<std::uint8_t>;

  void emit32(std::uint32_t word) {
    auto out = std::back_inserter(text_);
    for (int shift = 0; shift < 32; shift += 8)
      *out++ = static_cast<std::uint8_t>(word >> shift);
  }

  void align(std::size_t to) {
    std::fill_n(std::back_inserter(text_), (to - text_.size() % to) % to, 0x90);
  }

  auto beginInlineData() {
    align(8);
    return std::back_inserter(text_); // LEAK
  }

  Bytes snapshot() const { return text_; }

private:
  Bytes text_;
};

std::size_t assemble() {
  CodeEmitter e;
  e.emit32(0xd503201f);
  e.beginInlineData();
  return e.snapshot().size();
}
