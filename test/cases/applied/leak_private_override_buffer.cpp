// A private override of a public virtual gives clients the sink's internal buffer.
#include <cstddef>
#include <string>
#include <vector>

class OutputStream {
public:
  virtual ~OutputStream() = default;
  virtual char* reserve(std::size_t n) = 0;
  virtual void commit(std::size_t n) = 0;
};

class [[conf::owner]] MemorySink final : public OutputStream {
public:
  std::string str() const { return std::string(buf_.data(), used_); }

private:
  char* reserve(std::size_t n) override {
    if (buf_.size() < used_ + n) buf_.resize(2 * (used_ + n));
    return buf_.data() + used_; // LEAK
  }
  void commit(std::size_t n) override { used_ += n; }

  std::vector<char> buf_;
  std::size_t used_ = 0;
};
