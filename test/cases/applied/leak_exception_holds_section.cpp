// A config validator throws an exception that carries a pointer to one of its private sections.
#include <map>
#include <stdexcept>
#include <string>

using Section = std::map<std::string, std::string>;

struct MissingKey : std::runtime_error {
  MissingKey(const std::string& key, Section* s) : std::runtime_error("missing " + key), section(s) {}
  Section* section;
};

class [[conf::owner]] Config {
public:
  void set(const std::string& sec, const std::string& key, std::string value) {
    sections_[sec].insert_or_assign(key, std::move(value));
  }
  std::string require(const std::string& sec, const std::string& key) {
    auto s = sections_.find(sec);
    if (s == sections_.end()) throw std::out_of_range(sec);
    auto k = s->second.find(key);
    if (k == s->second.end())
      throw MissingKey(key, &s->second); // LEAK
    return k->second;
  }

private:
  std::map<std::string, Section> sections_;
};
