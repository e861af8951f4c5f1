// The attribute sits on a forward declaration only, and an out-of-line getter returns a view of a field.
#include <cstddef>
#include <string>
#include <string_view>

class [[conf::owner]] NumberPlate;

class NumberPlate {
public:
  explicit NumberPlate(std::string_view text);
  void restamp(std::size_t at, char symbol);
  std::string region() const;
  std::string_view text() const;  // LEAK

private:
  std::string text_;
};

NumberPlate::NumberPlate(std::string_view text) : text_(text) {}

void NumberPlate::restamp(std::size_t at, char symbol) {
  text_.at(at) = symbol;
}

std::string NumberPlate::region() const {
  return text_.substr(0, 2);
}

std::string_view NumberPlate::text() const {  // LEAK
  return text_;  // LEAK
}
