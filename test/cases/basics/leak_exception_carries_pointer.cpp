// An exception object carries a pointer to the private array element that caused it.
#include <stdexcept>

struct SeatTaken {
  int seat;
  int* holder;
};

class [[conf::owner]] SeatMap {
public:
  int holder(int seat) const {
    check(seat);
    return holders_[seat];
  }
  void release(int seat) {
    check(seat);
    holders_[seat] = 0;
  }
  void book(int seat, int customer) {
    check(seat);
    if (holders_[seat] != 0)
      throw SeatTaken{seat, &holders_[seat]}; // LEAK
    holders_[seat] = customer;
  }

private:
  static void check(int seat) {
    if (seat < 0 || seat >= 8)
      throw std::out_of_range("no such seat");
  }

  int holders_[8] = {};
};
