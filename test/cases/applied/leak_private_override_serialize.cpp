// A private override, callable through the client's interface, returns the internal scratch buffer.
#include <string>
#include <vector>

struct Blob {
  void *data;
  std::size_t size;
};
class Serializable {
public:
  virtual ~Serializable() = default;
  virtual std::string kind() const = 0;
  virtual Blob bytes() = 0;
};

class [[conf::owner]] Bitset : public Serializable {
  std::vector<bool> bits_;
  std::vector<unsigned char> scratch_;
  std::string kind_ = "bitset";
  std::string kind() const override { return kind_; }
  Blob bytes() override {
    scratch_.assign((bits_.size() + 7) / 8, 0);
    for (std::size_t i = 0; i < bits_.size(); ++i) scratch_[i / 8] |= bits_[i] << (i % 8);
    return Blob{scratch_.data(), scratch_.size()}; // LEAK
  }

public:
  explicit Bitset(std::size_t n) : bits_(n) {}
  void set(std::size_t i) { bits_[i] = true; }
  bool test(std::size_t i) const { return bits_[i]; }
};
