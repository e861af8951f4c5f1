// A module-scoped friend function serves the owner and other module code, but a client calls it too.
class Odometer;
[[conf::module]] int* wheels(Odometer& odometer);

class [[conf::owner]] Odometer {
public:
  void drive(int distance) { wheels(*this)[0] += distance; }
  int reading() const { return wheels_[0]; }
  int trip() const { return wheels_[0] - wheels_[1]; }
  friend int* wheels(Odometer& odometer);

private:
  int wheels_[2] = {};
};

int* wheels(Odometer& odometer) { return odometer.wheels_; }

[[conf::module]] void startTrip(Odometer& odometer) {
  int* both = wheels(odometer);
  both[1] = both[0];
}

void prepareForSale(Odometer& odometer) {
  if (odometer.reading() > 1000)
    wheels(odometer)[0] = 1000; // LEAK
}
