// A CSV splitter returns views into the client's input and only copies of its
// own scratch text.
#include <string>
#include <string_view>
#include <vector>

class [[conf::owner]] CsvReader {
public:
  explicit CsvReader(std::string_view input) : rest_(input) {}
  bool nextRow() {
    if (rest_.empty())
      return false;
    fields_.clear();
    std::string_view line = take(rest_, '\n');
    while (!line.empty())
      fields_.push_back(take(line, ','));
    return true;
  }
  std::string_view field(std::size_t i) const { return fields_.at(i); }
  std::vector<std::string_view> row() const { return fields_; }
  std::string unquoted(std::size_t i) {
    scratch_.assign(fields_.at(i));
    std::string_view v = scratch_;
    if (v.size() >= 2 && v.front() == '"')
      v = v.substr(1, v.size() - 2);
    return std::string(v);
  }

private:
  static std::string_view take(std::string_view &s, char sep) {
    auto n = s.find(sep);
    auto head = s.substr(0, n);
    s.remove_prefix(n == s.npos ? s.size() : n + 1);
    return head;
  }
  std::string_view rest_;
  std::vector<std::string_view> fields_;
  std::string scratch_;
};
