// A getter with a default argument returns either the caller's fallback or a lazily loaded entry.
#include <map>
#include <optional>
#include <string>

class [[conf::owner]] Catalog {
  using Table = std::map<std::string, std::string>;
  mutable std::optional<Table> table_;
  std::string locale_;
  const Table &table() const {
    if (!table_) {
      table_.emplace();
      (*table_)["locale"] = locale_;
    }
    return *table_;
  }

public:
  explicit Catalog(std::string locale) : locale_(std::move(locale)) {}
  bool has(const std::string &key) const { return table().count(key) != 0; }
  std::string at(const std::string &key) const { return table().at(key); }
  const char *get(const std::string &key, const char *fallback = "") const {
    const char *result = fallback;
    auto it = table().find(key);
    if (it != table().end()) result = it->second.c_str();
    return result; // LEAK
  }
  void reload() { table_.reset(); }
};

bool translated(const Catalog &c) { return c.has("hello"); }
