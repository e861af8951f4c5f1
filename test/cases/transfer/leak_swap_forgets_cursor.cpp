// Swap exchanges the buffers but each read cursor stays in its old buffer.
#include <cstddef>
#include <cstring>
#include <utility>

class [[conf::owner]] Scanner {
  char *text_;
  const char *cursor_;
  std::size_t length_;

public:
  explicit Scanner(const char *text) : length_(std::strlen(text)) {
    text_ = new char[length_ + 1];
    std::memcpy(text_, text, length_ + 1);
    cursor_ = text_;
  }
  Scanner(const Scanner &) = delete;
  Scanner &operator=(const Scanner &) = delete;
  ~Scanner() { delete[] text_; }
  char next() { return *cursor_ ? *cursor_++ : '\0'; }
  void rewind() { cursor_ = text_; }
  void swap(Scanner &other) noexcept {
    std::swap(text_, other.text_); // LEAK
    std::swap(length_, other.length_);
  }
};

char enterInclude(Scanner &current, Scanner &included) {
  current.swap(included); // LEAK
  return current.next();
}
