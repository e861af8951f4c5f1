// A thrown diagnostic carries a cursor that island code aimed into the owner's own source buffer.
#include <cctype>
#include <stdexcept>
#include <string>
#include <utility>

struct LexError : std::runtime_error {
  LexError(const char* message, const char* at) : std::runtime_error(message), where(at) {}
  const char* where;
};

class [[conf::owner]] Lexer {
public:
  explicit Lexer(std::string text) : source_(std::move(text)), cur_(source_.c_str()) {}
  Lexer(const Lexer&) = delete;
  Lexer& operator=(const Lexer&) = delete;

  std::string identifier() {
    while (*cur_ == ' ') ++cur_;
    if (*cur_ == '\0') throw std::out_of_range("end of input in " + source_);
    if (!std::isalpha(static_cast<unsigned char>(*cur_)))
      throw LexError("expected identifier", cur_); // LEAK
    const char* start = cur_;
    while (std::isalnum(static_cast<unsigned char>(*cur_))) ++cur_;
    return std::string(start, cur_);
  }

private:
  std::string source_;
  const char* cur_;
};

bool parses(const std::string& s) {
  Lexer lex(s);
  try {
    return !lex.identifier().empty();
  } catch (const std::exception&) {
    return false;
  }
}
