// A block writer passes its marked buffer to noescape C functions and a plain
// member to an opaque logger.
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string>

extern "C" std::uint32_t
crc32c(std::uint32_t seed, [[clang::noescape]] const void *p, std::size_t n);
extern "C" int dev_write(int dev, [[clang::noescape]] const unsigned char *p,
                         std::size_t n);
void logWarning(const std::string &who, const char *what);

class [[conf::owner]] BlockWriter {
public:
  BlockWriter(std::string name, int dev)
      : name_(std::move(name)), dev_(dev), block_(new unsigned char[kBlock]) {}
  BlockWriter(const BlockWriter &) = delete;
  void operator=(const BlockWriter &) = delete;
  ~BlockWriter() { delete[] block_; }
  std::uint32_t write(const void *data, std::size_t n) {
    if (n > kBlock - 4)
      n = kBlock - 4;
    std::memcpy(block_ + 4, data, n);
    const std::uint32_t crc = crc32c(0, block_ + 4, n);
    std::memcpy(block_, &crc, 4);
    if (dev_write(dev_, block_, n + 4) < 0)
      logWarning(name_, "write failed");
    return crc;
  }

private:
  enum : std::size_t { kBlock = 512 };
  std::string name_;
  int dev_;
  [[conf::rep]] unsigned char *block_;
};
