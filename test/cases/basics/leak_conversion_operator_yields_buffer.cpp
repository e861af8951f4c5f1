// A string class converts implicitly to a mutable pointer to its own characters.
#include <cstring>

class [[conf::owner]] Text {
public:
  explicit Text(const char* text) : chars_(new char[std::strlen(text) + 1]) {
    std::strcpy(chars_, text);
  }
  Text(const Text& other) : Text(other.chars_) {}
  Text& operator=(const Text&) = delete;
  ~Text() { delete[] chars_; }
  std::size_t length() const { return std::strlen(chars_); }
  char at(int index) const { return chars_[index]; }
  explicit operator bool() const { return chars_[0] != '\0'; }
  operator char*() { // LEAK
    return chars_; // LEAK
  }

private:
  [[conf::rep]] char* chars_;
};
