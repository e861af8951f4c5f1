// Out-parameters and exceptions are filled with copies of what the owner
// stores.
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

struct Duplicate {
  std::string key;
  int existing;
};

class [[conf::owner]] Settings {
public:
  void insert(const std::string &key, int value) {
    auto found = values_.find(key);
    if (found != values_.end())
      throw Duplicate{found->first, found->second};
    values_.emplace(key, value);
  }
  bool find(const std::string &key, int *out) const {
    auto found = values_.find(key);
    if (found == values_.end())
      return false;
    *out = found->second;
    return true;
  }
  void require(const std::string &key) const {
    if (values_.count(key) == 0)
      throw std::runtime_error(file_.c_str());
  }
  void file(std::string &out) const { out = file_; }
  void keys(std::vector<std::string> &out) const {
    for (const auto &entry : values_)
      out.push_back(entry.first);
  }

private:
  std::string file_ = "app.ini";
  std::map<std::string, int> values_;
};
