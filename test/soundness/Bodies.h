//===- Bodies.h - Random commands -------------------------------*- C++ -*-===//

#ifndef CONFINE_TEST_SOUNDNESS_BODIES_H
#define CONFINE_TEST_SOUNDNESS_BODIES_H

#include "Plan.h"

namespace confine::soundness {

/// The body that the method number \p Rank of \p P has in class \p Home.
std::string generateBody(const Plan &P, Dice &Random, Ty Home, size_t Rank);
/// Empty if \p Home needs none.
std::string generateConstructor(const Plan &P, Dice &Random, Ty Home);
std::string generateMain(const Plan &P, Dice &Random);

} // namespace confine::soundness

#endif
