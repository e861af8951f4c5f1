// A parse error thrown to the caller carries a pointer into the lexer's private text.
#include <cctype>
#include <stdexcept>
#include <string>

struct ParseError : std::runtime_error {
  const char *where;
  ParseError(const char *message, const char *at) : std::runtime_error(message), where(at) {} // LEAK
};

class [[conf::owner]] Lexer {
  std::string text_;
  std::size_t pos_ = 0;
  void skipBlanks() {
    while (pos_ < text_.size() && text_[pos_] == ' ') ++pos_;
  }

public:
  explicit Lexer(std::string t) : text_(std::move(t)) {
    if (text_.size() > 4096) throw std::length_error(text_.c_str());
  }
  int number() {
    skipBlanks();
    if (pos_ == text_.size()) throw std::out_of_range("end of " + text_);
    if (!std::isdigit((unsigned char)text_[pos_]))
      throw ParseError("digit expected", text_.c_str() + pos_); // LEAK
    int n = 0;
    while (std::isdigit((unsigned char)text_[pos_])) n = n * 10 + (text_[pos_++] - '0');
    return n;
  }
};
