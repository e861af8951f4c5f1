// A lexer that owns its source returns tokens whose string_view points into it.
#include <cctype>
#include <string>
#include <string_view>

struct Token {
  enum Kind { End, Word, Number } kind = End;
  std::string_view text;
  int line = 0;
};

class [[conf::owner]] Lexer {
public:
  explicit Lexer(std::string src) : src_(std::move(src)) {}
  bool done() const { return pos_ >= src_.size(); }
  Token next() {
    skipBlanks();
    Token tok;
    tok.line = line_;
    const std::size_t start = pos_;
    while (!done() && !std::isspace(peek())) ++pos_;
    if (pos_ > start) {
      tok.kind = std::isdigit(static_cast<unsigned char>(src_[start])) ? Token::Number : Token::Word;
      tok.text = slice(start, pos_);
    }
    return tok; // LEAK
  }

private:
  unsigned char peek() const { return src_[pos_]; }
  std::string_view slice(std::size_t a, std::size_t b) const {
    return std::string_view(src_).substr(a, b - a);
  }
  void skipBlanks() {
    for (; !done() && std::isspace(peek()); ++pos_)
      if (peek() == '\n') ++line_;
  }
  std::string src_;
  std::size_t pos_ = 0;
  int line_ = 1;
};
