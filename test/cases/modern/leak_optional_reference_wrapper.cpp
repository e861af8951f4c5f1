// An optional of std::ref carries a reference to a value stored in the private map.
#include <functional>
#include <optional>
#include <string>
#include <unordered_map>

class [[conf::owner]] Settings {
public:
  bool set(const std::string& key, const std::string& value) {
    if (value.empty())
      return false;
    values_[key] = value;
    return true;
  }

  std::optional<std::string> get(const std::string& key) const {
    if (auto found = values_.find(key); found != values_.end())
      return found->second;
    return std::nullopt;
  }

  std::optional<std::reference_wrapper<std::string>> slot(const std::string& key) {  // LEAK
    if (auto found = values_.find(key); found != values_.end())
      return std::ref(found->second);  // LEAK
    return std::nullopt;
  }

  void unset(const std::string& key) { values_.erase(key); }

private:
  std::unordered_map<std::string, std::string> values_;
};
