// A JSON document returns an optional string_view into the text of one of its nodes.
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

class [[conf::owner]] JsonDocument {
public:
  using Path = std::vector<std::string>;
  void set(const Path &p, double d) { make(p).scalar = d; }
  void set(const Path &p, std::string s) { make(p).scalar = std::move(s); }
  std::optional<double> number(const Path &p) const;
  std::optional<std::string_view> text(const Path &p) const;

private:
  struct [[conf::rep]] Value {
    std::variant<std::monostate, double, std::string> scalar;
    std::map<std::string, std::unique_ptr<Value>> members;
  };
  Value &make(const Path &p);
  const Value *resolve(const Path &p) const;
  Value root_;
};

JsonDocument::Value &JsonDocument::make(const Path &p) {
  Value *v = &root_;
  for (const auto &key : p) {
    auto &child = v->members[key];
    if (!child) child = std::make_unique<Value>();
    v = child.get();
  }
  return *v;
}

const JsonDocument::Value *JsonDocument::resolve(const Path &p) const {
  const Value *v = &root_;
  for (const auto &key : p) {
    auto it = v->members.find(key);
    if (it == v->members.end()) return nullptr;
    v = it->second.get();
  }
  return v;
}

std::optional<double> JsonDocument::number(const Path &p) const {
  if (const Value *v = resolve(p))
    if (auto *d = std::get_if<double>(&v->scalar)) return *d;
  return std::nullopt;
}

std::optional<std::string_view> JsonDocument::text(const Path &p) const {
  const Value *v = resolve(p);
  const std::string *s = v ? std::get_if<std::string>(&v->scalar) : nullptr;
  if (!s) return std::nullopt;
  return std::string_view(*s); // LEAK
}
