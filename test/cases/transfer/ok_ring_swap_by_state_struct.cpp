// Two ring buffers swap a struct of pointers through a temporary.
#include <cstddef>
class [[conf::owner]] ByteRing {
  struct State {
    char *begin;
    char *end;
    char *read;
    char *write;
  };
  State state_;
  std::size_t used_ = 0;

  char *advance(char *p) const { return ++p == state_.end ? state_.begin : p; }

public:
  explicit ByteRing(std::size_t capacity) {
    char *storage = new char[capacity];
    state_ = {storage, storage + capacity, storage, storage};
  }
  ByteRing(const ByteRing &) = delete;
  ByteRing &operator=(const ByteRing &) = delete;
  ~ByteRing() { delete[] state_.begin; }
  bool put(char c) {
    if (used_ == static_cast<std::size_t>(state_.end - state_.begin))
      return false;
    *state_.write = c;
    state_.write = advance(state_.write);
    ++used_;
    return true;
  }
  bool get(char &out) {
    if (used_ == 0)
      return false;
    out = *state_.read;
    state_.read = advance(state_.read);
    --used_;
    return true;
  }
  friend void swap(ByteRing &a, ByteRing &b) noexcept {
    State state = a.state_;
    a.state_ = b.state_;
    b.state_ = state;
    std::size_t used = a.used_;
    a.used_ = b.used_;
    b.used_ = used;
  }
};
