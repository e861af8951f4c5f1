//===- Naming.h - What the user calls things --------------------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_EXPLAIN_NAMING_H
#define CONFINE_LIB_ANALYSIS_EXPLAIN_NAMING_H

#include "PointsTo/Reference.h"

namespace confine::analysis {

/// The name of what \p S stores into or calls. A callable has the name of the
/// variable or field that holds it. Empty if there is none.
llvm::StringRef nameAt(const Step &S);

/// The variable or the last field by which its function reaches \p Object.
/// Empty for an object that the function makes.
std::string nameOfObject(const AbstractObject *Object);

} // namespace confine::analysis

#endif
