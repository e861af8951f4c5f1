//===- Generator.h - Random well-typed programs -----------------*- C++ -*-===//

#ifndef CONFINE_TEST_SOUNDNESS_GENERATOR_H
#define CONFINE_TEST_SOUNDNESS_GENERATOR_H

#include <cstdint>
#include <string>

namespace confine::soundness {

/// The text of the program for \p Seed. It runs from Main.main.
std::string generateProgram(uint64_t Seed);

} // namespace confine::soundness

#endif
