// A suppression comment that names a different check does not cover a returned reference.
#include <vector>

class [[conf::owner]] History {
public:
  void visit(int page) { pages_.push_back(page); }
  void back() { pages_.pop_back(); }
  int current() const { return pages_.back(); }
  [[conf::allow]] int* rawPages() { return pages_.data(); }
  std::vector<int>& pages() { // LEAK
    return pages_; // NOLINT(confine-store) // LEAK
  }

private:
  std::vector<int> pages_;
};
