// A friend accessor returns a pointer to the string held in the owner's private variant.
#include <ostream>
#include <string>
#include <variant>

namespace json {

class [[conf::owner]] Scalar {
public:
  Scalar() = default;
  explicit Scalar(double d) : v_(d) {}
  explicit Scalar(std::string s) : v_(std::move(s)) {}
  bool isString() const { return std::holds_alternative<std::string>(v_); }
  friend bool operator==(const Scalar& a, const Scalar& b) { return a.v_ == b.v_; }
  friend std::ostream& operator<<(std::ostream& os, const Scalar& s) {
    std::visit([&os](const auto& x) { os << x; }, s.v_);
    return os;
  }
  friend std::string* ifString(Scalar& s);

private:
  std::variant<bool, double, std::string> v_;
};

std::string* ifString(Scalar& s) {
  return std::get_if<std::string>(&s.v_); // LEAK
}

}  // namespace json
