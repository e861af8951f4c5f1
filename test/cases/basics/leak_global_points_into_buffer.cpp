// A tokenizer records its position in a global pointer that leads into its private buffer.
#include <cstring>

char* currentToken = nullptr;
int tokensSeen = 0;

class [[conf::owner]] Tokenizer {
public:
  explicit Tokenizer(const char* text) { std::strncpy(text_, text, sizeof text_ - 1); }
  char peek() const { return text_[position_]; }
  bool atEnd() const { return peek() == '\0'; }
  void rewind() { position_ = 0; }
  void advance() {
    currentToken = text_ + position_; // LEAK
    ++tokensSeen;
    while (!atEnd() && peek() != ' ')
      ++position_;
    while (peek() == ' ')
      ++position_;
  }

private:
  char text_[64] = {};
  int position_ = 0;
};
