// A parsed record treats its text as its own, yet the text is a view of the caller's buffer.
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

class [[conf::owner]] CsvRow {
public:
  CsvRow() = default;
  CsvRow(const CsvRow&) = delete;
  CsvRow& operator=(const CsvRow&) = delete;

  void parse(std::string_view line) {  // LEAK
    text_ = line;  // LEAK
    starts_.assign(1, 0);
    for (std::size_t i = 0; i < line.size(); ++i)
      if (line[i] == ',')
        starts_.push_back(i + 1);
  }

  std::string field(std::size_t index) const {
    std::string_view rest = text_.substr(starts_.at(index));
    return std::string(rest.substr(0, rest.find(',')));
  }

  std::size_t field_count() const { return starts_.size(); }

private:
  [[conf::rep]] std::string_view text_;
  std::vector<std::size_t> starts_;
};
