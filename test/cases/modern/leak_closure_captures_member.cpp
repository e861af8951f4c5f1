// A returned closure captures a reference to a private member instead of the owner's this.
#include <cstddef>
#include <functional>
#include <string>
#include <utility>
#include <vector>

class [[conf::owner]] Journal {
public:
  void write(std::string line) {
    if (!sealed_)
      lines_.push_back(std::move(line));
  }

  void seal() { sealed_ = true; }
  std::size_t size() const { return lines_.size(); }

  std::function<void()> sealer() {
    return [this] { seal(); };
  }

  std::function<void(std::string)> writer() {  // LEAK
    return [&lines = lines_](std::string line) { lines.push_back(std::move(line)); };  // LEAK
  }

private:
  std::vector<std::string> lines_;
  bool sealed_ = false;
};
