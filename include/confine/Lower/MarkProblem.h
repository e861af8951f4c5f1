//===- MarkProblem.h - A misplaced or contradictory mark --------*- C++ -*-===//

#ifndef CONFINE_LOWER_MARKPROBLEM_H
#define CONFINE_LOWER_MARKPROBLEM_H

#include "clang/Basic/SourceLocation.h"
#include <string>

namespace confine::lower {

struct MarkProblem {
  clang::SourceLocation At;
  std::string Text;
};

} // namespace confine::lower

#endif
