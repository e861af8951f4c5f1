// A line reader passes its malloc'd buffer to C and POSIX calls and keeps
// cursors into it.
#include <cstdlib>
#include <cstring>
#include <string>
#include <unistd.h>

class [[conf::owner]] LineReader {
public:
  explicit LineReader(int fd)
      : fd_(fd), buf_(static_cast<char *>(std::malloc(kSize))), cur_(buf_),
        end_(buf_) {}
  ~LineReader() { std::free(buf_); }
  LineReader(const LineReader &) = delete;
  LineReader &operator=(const LineReader &) = delete;

  bool readLine(std::string *out) {
    do {
      if (auto *nl =
              static_cast<char *>(std::memchr(cur_, '\n', end_ - cur_))) {
        out->assign(cur_, nl);
        cur_ = nl + 1;
        return true;
      }
    } while (fill());
    return false;
  }
  void *peek(void *dst, size_t n) const {
    return std::memcpy(dst, cur_, n < buffered() ? n : buffered());
  }
  size_t buffered() const { return static_cast<size_t>(end_ - cur_); }

private:
  bool fill() {
    size_t keep = buffered();
    cur_ = static_cast<char *>(std::memmove(buf_, cur_, keep));
    ssize_t n = ::read(fd_, buf_ + keep, kSize - keep);
    end_ = buf_ + keep + (n > 0 ? n : 0);
    return n > 0;
  }
  static constexpr size_t kSize = 4096;
  int fd_;
  char *buf_, *cur_, *end_;
};
