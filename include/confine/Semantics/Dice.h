//===- Dice.h - Seeded choices for generators -------------------*- C++ -*-===//

#ifndef CONFINE_SEMANTICS_DICE_H
#define CONFINE_SEMANTICS_DICE_H

#include <cstdint>
#include <iterator>

namespace confine::semantics {

/// Gives the same choices for a seed with every standard library, which the
/// distributions of <random> do not.
class Dice {
public:
  explicit Dice(uint64_t Seed) : State(Seed) {}

  /// A number below \p Bound, by the SplitMix64 generator.
  unsigned below(uint64_t Bound) {
    uint64_t Z = State += 0x9E3779B97F4A7C15;
    Z = (Z ^ (Z >> 30)) * 0xBF58476D1CE4E5B9;
    Z = (Z ^ (Z >> 27)) * 0x94D049BB133111EB;
    return static_cast<unsigned>((Z ^ (Z >> 31)) % Bound);
  }

  bool percent(unsigned Chance) { return below(100) < Chance; }

  template <typename Range> auto pick(const Range &Choices) {
    return Choices[below(std::size(Choices))];
  }

private:
  uint64_t State;
};

} // namespace confine::semantics

#endif
