// A parser throws an error object that points at a token in its private token vector.
#include <cctype>
#include <string>
#include <vector>

struct Token {
  char kind;
  int value;
};
struct SyntaxError {
  std::string message;
  Token *where;
};

class [[conf::owner]] Calculator {
public:
  int evaluate(const std::string &text);

private:
  void tokenize(const std::string &text);
  Token &peek() { return tokens_[pos_]; }
  bool accept(char kind) {
    if (peek().kind != kind) return false;
    ++pos_;
    return true;
  }
  int number() {
    if (peek().kind != 'n') throw SyntaxError{"number expected", nullptr};
    return tokens_[pos_++].value;
  }
  int product() {
    int v = number();
    while (accept('*')) v *= number();
    return v;
  }
  std::vector<Token> tokens_;
  std::size_t pos_ = 0;
};

void Calculator::tokenize(const std::string &text) {
  tokens_.clear();
  pos_ = 0;
  for (char c : text) {
    if (std::isdigit(static_cast<unsigned char>(c))) tokens_.push_back({'n', c - '0'});
    else if (c != ' ') tokens_.push_back({c, 0});
  }
  tokens_.push_back({'$', 0});
}

int Calculator::evaluate(const std::string &text) {
  tokenize(text);
  int v = product();
  while (accept('+')) v += product();
  if (peek().kind != '$') throw SyntaxError{"trailing input", &peek()}; // LEAK
  return v;
}
