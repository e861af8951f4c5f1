// Locking and checksum helpers chosen by the owner see rep but keep none of it.
#include <mutex>
#include <vector>

struct Fletcher {
  static unsigned sum(const unsigned char *p, std::size_t n) {
    unsigned a = 0, b = 0;
    while (n--)
      b += a += *p++;
    return b << 8 | (a & 255);
  }
};
struct NoLock {
  void lock() {}
  void unlock() {}
};

template <class Mutex, class Growth> class [[conf::owner]] Spool {
  mutable Mutex mutex_;
  std::vector<unsigned char> bytes_;

public:
  void put(unsigned char c) {
    std::lock_guard<Mutex> hold(mutex_);
    if (bytes_.size() == bytes_.capacity())
      bytes_.reserve(Growth::next(bytes_.size()));
    bytes_.push_back(c);
  }
  unsigned checksum() const {
    std::unique_lock<Mutex> hold(mutex_);
    return Fletcher::sum(bytes_.data(), bytes_.size());
  }
};

struct Doubling {
  static std::size_t next(std::size_t n) { return n ? n * 2 : 16; }
};
template class Spool<std::mutex, Doubling>;
template class Spool<NoLock, Doubling>;
