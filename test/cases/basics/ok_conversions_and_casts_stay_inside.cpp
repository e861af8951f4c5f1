// Conversion operators yield values, and casts to void* or an integer never
// leave the class.
#include <cstdint>
#include <string>

class [[conf::owner]] Token {
public:
  void append(char letter) {
    void *slot = freeSlot();
    if (slot) {
      *static_cast<char *>(slot) = letter;
      ++length_;
    }
  }
  char last() const {
    std::uintptr_t address =
        reinterpret_cast<std::uintptr_t>(&text_[length_ - 1]);
    return *reinterpret_cast<const char *>(address);
  }
  void setContext(void *context) { context_ = context; }
  void *context() const { return context_; }
  std::uintptr_t identity() const {
    return reinterpret_cast<std::uintptr_t>(this);
  }
  explicit operator bool() const { return length_ != 0; }
  operator std::string() const { return std::string(text_, text_ + length_); }

private:
  void *freeSlot() { return length_ < 16 ? text_ + length_ : nullptr; }

  char text_[16] = {};
  int length_ = 0;
  void *context_ = nullptr;
};
