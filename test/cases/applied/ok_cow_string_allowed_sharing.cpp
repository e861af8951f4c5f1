// A copy-on-write string shares its buffer only in functions marked as
// deliberate exposures.
#include <string>
#include <utility>

class [[conf::owner]] SharedText {
public:
  explicit SharedText(std::string s) : buf_(new Buffer{1, std::move(s)}) {}
  [[conf::allow]] SharedText(const SharedText &o);
  [[conf::allow]] SharedText &operator=(const SharedText &o);
  SharedText(SharedText &&o) noexcept : buf_(std::exchange(o.buf_, nullptr)) {}
  SharedText &operator=(SharedText &&o) noexcept {
    std::swap(buf_, o.buf_);
    return *this;
  }
  ~SharedText() { release(); }

  SharedText &operator+=(const SharedText &o) {
    writable() += o.buf_->text;
    return *this;
  }
  bool operator==(const SharedText &o) const {
    return buf_ == o.buf_ || buf_->text == o.buf_->text;
  }
  SharedText substr(std::size_t at, std::size_t n) const {
    return SharedText(buf_->text.substr(at, n));
  }
  std::string str() const { return buf_->text; }

private:
  struct [[conf::rep]] Buffer {
    int refs;
    std::string text;
  };
  void release() {
    if (buf_ && --buf_->refs == 0)
      delete buf_;
  }
  std::string &writable() {
    if (buf_->refs > 1) {
      --buf_->refs;
      buf_ = new Buffer{1, buf_->text};
    }
    return buf_->text;
  }
  Buffer *buf_;
};

SharedText::SharedText(const SharedText &o) : buf_(o.buf_) { ++buf_->refs; }

SharedText &SharedText::operator=(const SharedText &o) {
  ++o.buf_->refs;
  release();
  buf_ = o.buf_;
  return *this;
}
