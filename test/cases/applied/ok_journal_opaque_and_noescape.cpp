// A journal passes a plain string member to a bodiless function and marked rep
// only to noescape, C and POSIX.
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <string>
#include <unistd.h>

std::uint32_t checksum([[clang::noescape]] const void *data, std::size_t n);
bool validName(const std::string &name);

class [[conf::owner]] Journal {
public:
  Journal(std::string name, int fd);
  Journal(const Journal &) = delete;
  Journal &operator=(const Journal &) = delete;
  ~Journal() { std::free(page_); }
  bool append(const void *record, std::size_t n);
  bool commit();
  bool valid() const { return page_ != nullptr && validName(name_); }

private:
  struct [[conf::rep]] Header {
    std::uint32_t sequence = 0, length = 0, bodySum = 0;
  };
  static constexpr std::size_t pageSize = 4096;
  std::string name_;
  int fd_;
  Header header_;
  [[conf::rep]] char *page_;
};

Journal::Journal(std::string name, int fd)
    : name_(std::move(name)), fd_(fd),
      page_(static_cast<char *>(std::calloc(1, pageSize))) {}

bool Journal::append(const void *record, std::size_t n) {
  if (header_.length + n > pageSize)
    return false;
  std::memcpy(page_ + header_.length, record, n);
  header_.length += static_cast<std::uint32_t>(n);
  return true;
}

bool Journal::commit() {
  header_.bodySum = checksum(page_, header_.length);
  std::uint32_t headSum = checksum(&header_, sizeof header_);
  if (::write(fd_, &header_, sizeof header_) < 0)
    return false;
  if (::write(fd_, &headSum, sizeof headSum) < 0)
    return false;
  if (::write(fd_, page_, header_.length) < 0)
    return false;
  ++header_.sequence;
  header_.length = 0;
  return ::fsync(fd_) == 0;
}
