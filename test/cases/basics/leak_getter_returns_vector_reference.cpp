// A getter returns a mutable reference to a vector that the class keeps sorted.
#include <algorithm>
#include <vector>

class [[conf::owner]] SortedList {
public:
  void insert(int value) {
    values_.insert(std::lower_bound(values_.begin(), values_.end(), value), value);
  }
  bool contains(int value) const {
    return std::binary_search(values_.begin(), values_.end(), value);
  }
  int largest() const { return values_.back(); }
  std::vector<int> snapshot() const { return values_; }
  std::vector<int>& values() { // LEAK
    return values_; // LEAK
  }

private:
  std::vector<int> values_;
};
