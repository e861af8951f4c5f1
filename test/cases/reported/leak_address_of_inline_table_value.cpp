// A lookup returns the address of a value held inline in a table that moves its slots when it grows.
#include <cstddef>
#include <utility>
#include <vector>

struct Tariff {
  int cents = 0;
};

class [[conf::owner]] TariffTable {
public:
  void set(unsigned zone, Tariff tariff) {
    if (2 * (used_ + 1) > slots_.size())
      grow();
    Slot& slot = slots_[probe(zone)];
    used_ += !slot.used;
    slot = Slot{true, zone, tariff};
  }

  int price(unsigned zone) const { return slots_[probe(zone)].tariff.cents; }
  std::size_t size() const { return used_; }

  Tariff* find(unsigned zone) {  // LEAK
    Slot& slot = slots_[probe(zone)];
    return slot.used ? &slot.tariff : nullptr;  // LEAK
  }

private:
  struct Slot {
    bool used = false;
    unsigned zone = 0;
    Tariff tariff;
  };

  std::size_t probe(unsigned zone) const {
    std::size_t at = zone % slots_.size();
    while (slots_[at].used && slots_[at].zone != zone)
      at = (at + 1) % slots_.size();
    return at;
  }

  void grow() {
    std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(slots_.size() * 2));
    for (const Slot& slot : old)
      if (slot.used)
        slots_[probe(slot.zone)] = slot;
  }

  std::vector<Slot> slots_ = std::vector<Slot>(2);
  std::size_t used_ = 0;
};
