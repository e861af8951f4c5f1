// Callbacks and functors chosen by the client see only copies and the owner
// itself.
#include <functional>
#include <string>
#include <utility>
#include <vector>

class [[conf::owner]] Transcript {
public:
  void on_line(std::function<void(std::string)> handler) {
    on_line_ = std::move(handler);
  }
  void on_change(std::function<void(Transcript &)> handler) {
    on_change_ = std::move(handler);
  }

  void add(std::string line) {
    lines_.push_back(std::move(line));
    if (on_line_)
      on_line_(lines_.back());
    if (on_change_)
      on_change_(*this);
  }

  template <class Predicate> int count_if(Predicate accept) const {
    int count = 0;
    for (std::string copy : lines_)
      if (accept(copy))
        ++count;
    return count;
  }

  void rewrite(std::string (*edit)(std::string)) {
    for (std::string &line : lines_)
      line = edit(line);
  }

  int size() const { return static_cast<int>(lines_.size()); }

private:
  std::vector<std::string> lines_;
  std::function<void(std::string)> on_line_;
  std::function<void(Transcript &)> on_change_;
};

int questions(const Transcript &transcript) {
  return transcript.count_if(
      [](const std::string &line) { return line.find('?') != line.npos; });
}
