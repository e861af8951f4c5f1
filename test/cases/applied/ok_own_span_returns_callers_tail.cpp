// One hand-written span type wraps both rep and client memory, and only spans
// over the caller's memory are returned.
#include <cstddef>
#include <cstdint>
#include <cstring>

template <class T> struct Span {
  T *ptr;
  std::size_t len;
  Span first(std::size_t n) const { return {ptr, n}; }
  Span skip(std::size_t n) const { return {ptr + n, len - n}; }
};
using Bytes = Span<std::uint8_t>;

static std::size_t copyInto(Bytes dst, Bytes src) {
  std::size_t n = dst.len < src.len ? dst.len : src.len;
  std::memcpy(dst.ptr, src.ptr, n);
  return n;
}

class [[conf::owner]] Reassembler {
public:
  Bytes feed(Bytes input) {
    std::size_t n = copyInto(whole().skip(fill_), input);
    fill_ += n;
    return input.skip(n);
  }

  Bytes read(Bytes out) {
    std::size_t n = copyInto(out, whole().first(fill_));
    std::memmove(frame_, frame_ + n, fill_ -= n);
    return out.first(n);
  }

private:
  Bytes whole() { return {frame_, sizeof frame_}; }
  std::uint8_t frame_[256] = {};
  std::size_t fill_ = 0;
};

std::size_t loopback() {
  std::uint8_t wire[8] = {}, app[8];
  Reassembler r;
  Bytes rest = r.feed({wire, sizeof wire});
  return rest.len + r.read({app, sizeof app}).len;
}
