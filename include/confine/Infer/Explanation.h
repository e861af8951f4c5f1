//===- Explanation.h - Why a class is confined, or is not -------*- C++ -*-===//

#ifndef CONFINE_INFER_EXPLANATION_H
#define CONFINE_INFER_EXPLANATION_H

#include "confine/Project/Project.h"
#include "confine/Report/ExitCode.h"

namespace confine::infer {

/// Prints whose each field of the class \p Name is, and the verdict on each
/// method of its interface. It is taken as an owner, be it marked or not.
report::ExitCode explainClass(project::Project Files, llvm::StringRef Name);

} // namespace confine::infer

#endif
