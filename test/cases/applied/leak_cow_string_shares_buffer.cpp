// A copy-on-write string's copy constructor makes two owners reach one buffer.
#include <string>
#include <utility>

class [[conf::owner]] CowString {
public:
  explicit CowString(const char *s) : buf_(new Buffer{1, s}) {}
  CowString(const CowString &o);
  CowString(CowString &&o) noexcept : buf_(std::exchange(o.buf_, nullptr)) {}
  CowString &operator=(const CowString &o);
  CowString &operator=(CowString &&o) noexcept {
    std::swap(buf_, o.buf_);
    return *this;
  }
  ~CowString() { release(); }

  char at(std::size_t i) const { return buf_->text.at(i); }
  std::string str() const { return buf_->text; }
  void set(std::size_t i, char c) {
    detach();
    buf_->text.at(i) = c;
  }

private:
  struct [[conf::rep]] Buffer {
    int refs;
    std::string text;
  };
  void release() {
    if (buf_ && --buf_->refs == 0) delete buf_;
    buf_ = nullptr;
  }
  void detach() {
    if (buf_->refs == 1) return;
    Buffer *mine = new Buffer{1, buf_->text};
    release();
    buf_ = mine;
  }
  Buffer *buf_;
};

CowString::CowString(const CowString &o) : buf_(o.buf_) { // LEAK
  ++buf_->refs;
}

CowString &CowString::operator=(const CowString &o) {
  Buffer *fresh = new Buffer{1, o.buf_->text};
  release();
  buf_ = fresh;
  return *this;
}
