// A stored std::function is called with a reference to the private batch.
#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

class [[conf::owner]] Batcher {
public:
  void on_grow(std::function<void(std::size_t)> handler) { grew_ = std::move(handler); }
  void on_full(std::function<void(std::vector<int>&)> handler) { full_ = std::move(handler); }

  void add(int item) {
    batch_.push_back(item);
    if (grew_)
      grew_(batch_.size());
    if (batch_.size() < 2)
      return;
    if (full_)
      full_(batch_);  // LEAK
    batch_.clear();
  }

  std::size_t pending() const { return batch_.size(); }

private:
  std::vector<int> batch_;
  std::function<void(std::size_t)> grew_;
  std::function<void(std::vector<int>&)> full_;
};
