// A constructor notes the address held by a unique_ptr and then adopts it, so
// both stay in one owner.
#include <cstddef>
#include <memory>
#include <string>
#include <utility>
#include <vector>

struct Layer {
  std::string name;
  int strokes = 0;
};

class [[conf::owner]] Drawing {
public:
  explicit Drawing(std::unique_ptr<Layer> base)
      : active_(base.get()), base_(std::move(base)) {}
  Drawing(const Drawing &) = delete;
  Drawing &operator=(const Drawing &) = delete;

  void add_overlay(std::unique_ptr<Layer> layer) {
    active_ = layer.get();
    overlays_.push_back(std::move(layer));
  }

  void select_base() { active_ = base_.get(); }
  void stroke() { ++active_->strokes; }
  Layer active() const { return *active_; }
  std::size_t layers() const { return overlays_.size() + 1; }

private:
  [[conf::rep]] Layer *active_;
  std::unique_ptr<Layer> base_;
  std::vector<std::unique_ptr<Layer>> overlays_;
};
