//===- Views.h - The views of code without annotations ----------*- C++ -*-===//

#ifndef CONFINE_PROJECT_VIEWS_H
#define CONFINE_PROJECT_VIEWS_H

#include "confine/Core/Program.h"

namespace confine::project {

struct HandedOut {
  const core::Class *View;
  const core::Class *Owner;
};

/// Makes a view of each Borrower that an owner returns by value, and of no
/// other. Only a linked program can tell, as one file may not see that owner.
std::vector<HandedOut> chooseViews(core::Program &P);

} // namespace confine::project

#endif
