// A field is marked both as rep and as the client's data, and a getter relies on the second mark.
#include <string>
#include <vector>

class [[conf::owner]] Notebook {
public:
  void write(const std::string& line) { lines_.push_back(line); }
  int size() const { return static_cast<int>(lines_.size()); }
  std::string cover() const { return "[" + label_ + "]"; }
  std::string& label() { // LEAK
    return label_; // LEAK
  }

private:
  std::vector<std::string> lines_;
  [[conf::rep]] [[conf::client]] std::string label_; // LEAK
};
