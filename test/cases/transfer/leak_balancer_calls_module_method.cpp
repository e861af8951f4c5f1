// A client's generic lambda calls a module method while balancing bins.
#include <algorithm>
#include <cstddef>
#include <list>
#include <vector>

class [[conf::owner]] SizeBin {
  struct [[conf::rep]] Run {
    std::size_t pages;
  };
  std::list<Run> runs_;

public:
  void add(std::size_t pages) { runs_.push_back(Run{pages}); }
  std::size_t count() const { return runs_.size(); }
  [[conf::module]] void shiftOneTo(SizeBin &other) {
    if (!runs_.empty())
      other.runs_.splice(other.runs_.end(), runs_, runs_.begin());
  }
  void drainTo(SizeBin &other) {
    while (&other != this && count() > 0)
      shiftOneTo(other);
  }
};

void balance(std::vector<SizeBin> &bins, SizeBin &overflow, std::size_t cap) {
  std::for_each(bins.begin(), bins.end(), [&](auto &bin) {
    while (bin.count() > cap)
      bin.shiftOneTo(overflow); // LEAK
  });
}
