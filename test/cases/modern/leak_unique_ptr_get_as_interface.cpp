// A rep made with make_unique leaves as a pointer to the public interface it implements.
#include <memory>

struct Adjustable {
  virtual ~Adjustable() = default;
  virtual void adjust(int amount) = 0;
};

class [[conf::owner]] Thermostat {
public:
  Thermostat() : dial_(std::make_unique<Dial>()) {}

  void warmer() {
    if (dial_->degrees < 30)
      dial_->adjust(1);
  }

  void reset() { dial_ = std::make_unique<Dial>(); }
  int target() const { return dial_->degrees; }

  Adjustable* control() {  // LEAK
    return dial_.get();  // LEAK
  }

private:
  struct [[conf::rep]] Dial final : Adjustable {
    void adjust(int amount) override { degrees += amount; }
    int degrees = 20;
  };
  std::unique_ptr<Dial> dial_;
};
