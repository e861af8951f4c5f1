// A facade owns its implementation through a raw pointer and leaves copying to the compiler.
class [[conf::owner]] Elevator {  // LEAK
public:
  Elevator();
  ~Elevator();

  void go_to(int floor);
  int floor() const;
  int trips() const;

private:
  struct Machinery;
  Machinery* machinery_;  // LEAK
};

struct [[conf::rep]] Elevator::Machinery {
  int floor = 0;
  int trips = 0;
};

Elevator::Elevator() : machinery_(new Machinery) {}

Elevator::~Elevator() {
  delete machinery_;
}

void Elevator::go_to(int floor) {
  machinery_->floor = floor;
  ++machinery_->trips;
}

int Elevator::floor() const {
  return machinery_->floor;
}

int Elevator::trips() const {
  return machinery_->trips;
}
