// A JSON document compares with, merges from and extracts other documents by
// deep copy only.
#include <algorithm>
#include <optional>
#include <string>
#include <variant>
#include <vector>

class [[conf::owner]] Json {
public:
  Json() = default;
  explicit Json(double d) { root_.scalar = d; }
  explicit Json(std::string s) { root_.scalar = std::move(s); }
  Json &set(const std::string &key, const Json &value);
  Json get(const std::string &key) const;
  std::optional<std::string> text() const {
    if (auto *s = std::get_if<std::string>(&root_.scalar))
      return *s;
    return std::nullopt;
  }
  friend bool operator==(const Json &a, const Json &b) {
    return same(a.root_, b.root_);
  }

private:
  struct [[conf::rep]] Value {
    std::string key;
    std::variant<std::monostate, double, std::string> scalar;
    std::vector<Value> members;
  };
  static bool same(const Value &a, const Value &b);
  Value root_;
};

bool Json::same(const Value &a, const Value &b) {
  return a.key == b.key && a.scalar == b.scalar &&
         std::equal(a.members.begin(), a.members.end(), b.members.begin(),
                    b.members.end(),
                    [](const Value &x, const Value &y) { return same(x, y); });
}

Json &Json::set(const std::string &key, const Json &value) {
  Value copy = value.root_;
  copy.key = key;
  for (Value &m : root_.members)
    if (m.key == key) {
      m = std::move(copy);
      return *this;
    }
  root_.members.push_back(std::move(copy));
  return *this;
}

Json Json::get(const std::string &key) const {
  Json out;
  for (const Value &m : root_.members)
    if (m.key == key)
      out.root_ = m;
  out.root_.key.clear();
  return out;
}
