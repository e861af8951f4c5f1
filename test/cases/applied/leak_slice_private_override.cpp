// A private override that clients reach through the base class returns a hand-written slice of a private buffer.
#include <cstddef>
#include <string>

class Slice {
public:
  Slice(const char* p, std::size_t n) : p_(p), n_(n) {}
  Slice dropFront(std::size_t k) const { return Slice(p_ + k, n_ - k); }
  std::string str() const { return std::string(p_, n_); }
  const char* data() const { return p_; }
  std::size_t size() const { return n_; }

private:
  const char* p_;
  std::size_t n_;
};

class Payload {
public:
  virtual ~Payload() = default;
  virtual Slice Contents() const = 0;
};

class [[conf::owner]] WriteBatch : public Payload {
public:
  WriteBatch() : rep_(kHeader, '\0') {}
  void Put(Slice key) { rep_.append(key.data(), key.size()); }
  std::string Encode() const { return All().str(); }

private:
  static constexpr std::size_t kHeader = 12;
  Slice All() const { return Slice(rep_.data(), rep_.size()); }
  Slice Contents() const override {
    return All().dropFront(kHeader); // LEAK
  }
  std::string rep_;
};

std::size_t Commit() {
  WriteBatch b;
  b.Put(Slice("k", 1));
  return b.Encode().size();
}
