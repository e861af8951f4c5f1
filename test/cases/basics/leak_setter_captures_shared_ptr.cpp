// A setter validates the caller's limits and then keeps the caller's own object instead of a copy.
#include <memory>

struct Limits {
  int low = 0;
  int high = 10;
};

class [[conf::owner]] Slider {
public:
  Slider() : limits_(std::make_shared<Limits>()) {}
  Slider(const Slider&) = delete;
  Slider& operator=(const Slider&) = delete;
  void copyLimits(const Limits& limits) { limits_ = std::make_shared<Limits>(limits); }
  bool setLimits(const std::shared_ptr<Limits>& limits) { // LEAK
    if (limits->low > limits->high)
      return false;
    limits_ = limits; // LEAK
    return true;
  }
  Limits limits() const { return *limits_; }
  int range() const { return limits_->high - limits_->low; }

private:
  [[conf::rep]] std::shared_ptr<Limits> limits_;
};
