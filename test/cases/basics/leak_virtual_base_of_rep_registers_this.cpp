// The constructor of a virtual base of the rep class stores `this` in a global.
#include <memory>

struct Tracked;
Tracked* newestTracked = nullptr;

struct Tracked {
  Tracked() { // LEAK
    newestTracked = this; // LEAK
  }
  int level = 0;
};

struct Fillable : virtual Tracked {
  void fill(int amount) { level += amount; }
};

struct Drainable : virtual Tracked {
  void drain() { level = 0; }
};

struct [[conf::rep]] Tank : Fillable, Drainable {}; // LEAK

class [[conf::owner]] Boiler {
public:
  Boiler() : tank_(new Tank) {} // LEAK
  void topUp() { tank_->fill(10); }
  void flush() { tank_->drain(); }
  int level() const { return tank_->level; }

private:
  std::unique_ptr<Tank> tank_;
};
