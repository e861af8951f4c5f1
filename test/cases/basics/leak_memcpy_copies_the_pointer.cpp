// One memcpy copies the bytes of the buffer, but another copies the pointer to it out to the caller.
#include <cstring>

class [[conf::owner]] Blob {
public:
  Blob() : bytes_(new char[32]()) {}
  Blob(const Blob&) = delete;
  Blob& operator=(const Blob&) = delete;
  ~Blob() { delete[] bytes_; }
  void fill(char byte) { std::memset(bytes_, byte, 32); }
  char at(int index) const { return bytes_[index]; }
  void exportBytes(void* out) const { std::memcpy(out, bytes_, 32); }
  void exportHandle(void* out) { // LEAK
    std::memcpy(out, &bytes_, sizeof bytes_); // LEAK
  }

private:
  [[conf::rep]] char* bytes_;
};
