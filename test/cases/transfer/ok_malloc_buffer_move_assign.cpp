// Move assignment frees the old bytes, copies three pointers and nulls them in
// the source.
#include <cstdlib>
#include <cstring>
#include <new>
#include <string>
#include <tuple>
#include <unistd.h>
class [[conf::owner]] WriteBuffer {
  char *begin_ = nullptr;
  char *fill_ = nullptr;
  char *end_ = nullptr;

public:
  explicit WriteBuffer(std::size_t capacity)
      : begin_(static_cast<char *>(std::malloc(capacity))) {
    if (!begin_)
      throw std::bad_alloc();
    fill_ = begin_;
    end_ = begin_ + capacity;
  }
  WriteBuffer(WriteBuffer &&other) noexcept { *this = std::move(other); }
  WriteBuffer &operator=(WriteBuffer &&other) noexcept {
    if (this != &other) {
      std::free(begin_);
      std::tie(begin_, fill_, end_) =
          std::make_tuple(other.begin_, other.fill_, other.end_);
      other.begin_ = other.fill_ = other.end_ = nullptr;
    }
    return *this;
  }
  ~WriteBuffer() { std::free(begin_); }
  bool append(const void *bytes, std::size_t size) {
    if (size > static_cast<std::size_t>(end_ - fill_))
      return false;
    std::memcpy(fill_, bytes, size);
    fill_ += size;
    return true;
  }
  ssize_t writeTo(int fd) const { return ::write(fd, begin_, fill_ - begin_); }
  std::string str() const { return std::string(begin_, fill_); }
};
