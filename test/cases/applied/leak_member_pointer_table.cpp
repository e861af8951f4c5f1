// A table of pointers to data members selects a private calibration record whose reference is returned.
#include <cstdint>

struct Calibration {
  std::int16_t offset = 0;
  std::uint16_t gain = 1024;
};

enum Axis : std::uint8_t { kX, kY, kZ };

class [[conf::owner]] Accelerometer {
public:
  std::int32_t correct(Axis a, std::int16_t raw) const {
    const Calibration& c = this->*slot(a);
    return (raw - c.offset) * c.gain / 1024;
  }

  void store(Axis a, Calibration c) { this->*slot(a) = c; }

  Calibration& tune(Axis a) {
    return this->*slot(a); // LEAK
  }

private:
  using Slot = Calibration Accelerometer::*;
  static Slot slot(Axis a) {
    static constexpr Slot table[] = {&Accelerometer::x_, &Accelerometer::y_, &Accelerometer::z_};
    return table[a];
  }
  Calibration x_, y_, z_;
};

std::int32_t sample(Accelerometer& acc) {
  acc.store(kX, Calibration{3, 1000});
  return acc.correct(kX, 100);
}
