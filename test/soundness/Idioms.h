//===- Idioms.h - Ways to transfer and to borrow rep ------------*- C++ -*-===//

#ifndef CONFINE_TEST_SOUNDNESS_IDIOMS_H
#define CONFINE_TEST_SOUNDNESS_IDIOMS_H

#include "Plan.h"

namespace confine::soundness {

/// The commands of a method of Own that works on a second owner, `p0`, which
/// is not null. As they stand they keep the islands apart.
std::vector<std::string> pickIdiom(Dice &Random);

} // namespace confine::soundness

#endif
