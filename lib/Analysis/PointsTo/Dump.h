//===- Dump.h - Summaries as text -------------------------------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_POINTSTO_DUMP_H
#define CONFINE_LIB_ANALYSIS_POINTSTO_DUMP_H

#include "PointsTo/Summary.h"
#include "llvm/Support/raw_ostream.h"

namespace confine::analysis {

/// The path to \p O, such as `*self.head`.
std::string describe(const AbstractObject *O);

/// Writes one indented line for each thing that \p S does.
void dump(const Summary &S, llvm::raw_ostream &OS);

} // namespace confine::analysis

#endif
