// A string view trimmed in several steps still looks into the private path.
#include <algorithm>
#include <cctype>
#include <string>
#include <string_view>

class [[conf::owner]] FilePath {
public:
  explicit FilePath(std::string_view text) : text_(text) {}

  bool is_absolute() const { return !text_.empty() && text_.front() == '/'; }
  std::string directory() const { return text_.substr(0, text_.rfind('/')); }

  std::string_view extension() const {  // LEAK
    std::string_view rest = text_;
    auto dot = rest.rfind('.');
    if (dot == std::string_view::npos)
      return "";
    rest.remove_prefix(dot + 1);
    return rest;  // LEAK
  }

  void to_upper() {
    auto upper = [](unsigned char c) { return static_cast<char>(std::toupper(c)); };
    std::transform(text_.begin(), text_.end(), text_.begin(), upper);
  }

private:
  std::string text_;
};
