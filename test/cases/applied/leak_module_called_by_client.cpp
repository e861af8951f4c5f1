// Ordinary client code calls a maintenance method reserved for the owner's module.
#include <cstddef>
#include <vector>

class [[conf::owner]] PageCache {
public:
  void touch(int page) { dirty_.push_back(page); }
  std::size_t dirtyCount() const { return dirty_.size(); }
  [[conf::module]] void dropDirty() { dirty_.clear(); }
  [[conf::module]] std::vector<int>& dirtyList() { return dirty_; }

private:
  std::vector<int> dirty_;
};

[[conf::module]] long checksum(PageCache& c) {
  long sum = 0;
  for (int p : c.dirtyList()) sum += p;
  return sum;
}

void onLowMemory(PageCache& cache) {
  if (cache.dirtyCount() > 1024)
    cache.dropDirty(); // LEAK
}
