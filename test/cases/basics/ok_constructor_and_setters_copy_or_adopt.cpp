// A constructor and setters copy the client's data, adopt a unique_ptr or take
// a moved value.
#include <cstring>
#include <memory>
#include <string>
#include <utility>
#include <vector>

struct Margins {
  int left = 0;
  int right = 0;
};

class [[conf::owner]] Page {
public:
  Page(const char *heading, std::unique_ptr<Margins> margins)
      : heading_(duplicate(heading)), margins_(std::move(margins)) {}
  Page(const Page &) = delete;
  Page &operator=(const Page &) = delete;
  ~Page() { delete[] heading_; }
  void setHeading(const char *heading) {
    char *fresh = duplicate(heading);
    delete[] heading_;
    heading_ = fresh;
  }
  void setMargins(const Margins &margins) { *margins_ = margins; }
  void setLines(std::vector<std::string> &&lines) { lines_ = std::move(lines); }
  std::vector<std::string> takeLines() { return std::move(lines_); }
  std::string heading() const { return heading_; }
  int width() const { return 80 - margins_->left - margins_->right; }

private:
  static char *duplicate(const char *text) {
    char *copy = new char[std::strlen(text) + 1];
    return std::strcpy(copy, text);
  }

  [[conf::rep]] char *heading_;
  std::unique_ptr<Margins> margins_;
  std::vector<std::string> lines_;
};
