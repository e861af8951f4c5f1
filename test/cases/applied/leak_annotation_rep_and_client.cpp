// A ring buffer's storage field is marked both rep and client.
#include <cstddef>
#include <vector>

class [[conf::owner]] ByteRing {
public:
  explicit ByteRing(std::size_t capacity);
  ByteRing(const ByteRing &) = delete;
  ByteRing &operator=(const ByteRing &) = delete;
  ~ByteRing();

  bool put(unsigned char byte);
  int get();
  std::vector<unsigned char> drain();
  std::size_t size() const { return count_; }
  bool full() const { return count_ == capacity_; }

private:
  std::size_t wrap(std::size_t i) const { return i % capacity_; }
  [[conf::rep]] [[conf::client]] unsigned char *bytes_; // LEAK
  std::size_t capacity_;
  std::size_t head_ = 0;
  std::size_t count_ = 0;
};

ByteRing::ByteRing(std::size_t capacity)
    : bytes_(new unsigned char[capacity]), capacity_(capacity) {}

ByteRing::~ByteRing() { delete[] bytes_; }

bool ByteRing::put(unsigned char byte) {
  if (full()) return false;
  bytes_[wrap(head_ + count_++)] = byte;
  return true;
}

int ByteRing::get() {
  if (count_ == 0) return -1;
  int byte = bytes_[head_];
  head_ = wrap(head_ + 1);
  --count_;
  return byte;
}

std::vector<unsigned char> ByteRing::drain() {
  std::vector<unsigned char> out;
  out.reserve(count_);
  while (count_) out.push_back(static_cast<unsigned char>(get()));
  return out;
}
