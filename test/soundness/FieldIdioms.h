//===- FieldIdioms.h - Idioms on fields that keep rep -----------*- C++ -*-===//

#ifndef CONFINE_TEST_SOUNDNESS_FIELDIDIOMS_H
#define CONFINE_TEST_SOUNDNESS_FIELDIDIOMS_H

#include "Plan.h"

namespace confine::soundness {

/// A block that moves the value of one `owned` slot into another, as the
/// translation of C++ does.
std::string moveCommands(const std::string &From, const std::string &To,
                         Ty Moved = OwnedNode);

/// Some item of a container, as a value or as a place to assign.
std::string itemOf(const std::string &Container, Ty Item);

/// A method of Own that steals, gives or swaps all that an owner keeps.
MethodPlan wholeTransfer(const Plan &P, Dice &Random);

/// A method of Own on the fields of \p P; some are safe and some are not. The
/// Lines may use `t` and `w` of type Node and `o` of type `owned Node`, and
/// rely on a `p0` that is not null.
MethodPlan pickFieldIdiom(const Plan &P, Dice &Random);

/// The commands of Own's constructor that fill the fields of \p P.
std::string fillFields(const Plan &P, Dice &Random);

} // namespace confine::soundness

#endif
