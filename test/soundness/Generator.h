//===- Generator.h - Random well-typed programs -----------------*- C++ -*-===//

#ifndef CONFINE_TEST_SOUNDNESS_GENERATOR_H
#define CONFINE_TEST_SOUNDNESS_GENERATOR_H

#include "Plan.h"

namespace confine::soundness {

/// The text of the program for \p Seed. It runs from Main.main.
std::string generateProgram(uint64_t Seed, Dialect Allowed);

} // namespace confine::soundness

#endif
