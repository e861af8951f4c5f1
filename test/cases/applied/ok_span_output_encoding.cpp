// An encoder reads its rep through spans and returns only parts of the caller's
// buffer.
//
// FLAGS: -std=c++20
#include <algorithm>
#include <charconv>
#include <compare>
#include <span>
#include <string_view>
#include <vector>

namespace {
char *putNumbers(std::span<const int> in, char *out, char *end) {
  for (int v : in) {
    out = std::to_chars(out, end, v).ptr;
    if (out != end)
      *out++ = '.';
  }
  return out;
}
} // namespace

class [[conf::owner]] Oid {
public:
  explicit Oid(std::span<const int> arcs) : arcs_(arcs.begin(), arcs.end()) {}
  auto operator<=>(const Oid &) const = default;
  std::string_view format(std::span<char> buf) const {
    char *last = putNumbers(arcs_, buf.data(), buf.data() + buf.size());
    return {buf.data(), static_cast<std::size_t>(last - buf.data())};
  }
  int *copyArcs(int *out) const {
    return std::copy(arcs_.begin(), arcs_.end(), out);
  }
  Oid parent() const {
    return Oid(std::span<const int>(arcs_).first(arcs_.size() - 1));
  }
  void dropZeros() { std::erase(arcs_, 0); }

private:
  std::vector<int> arcs_;
};
