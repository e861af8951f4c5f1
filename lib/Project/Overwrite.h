//===- Overwrite.h - The files that no output may replace -------*- C++ -*-===//

#ifndef CONFINE_LIB_PROJECT_OVERWRITE_H
#define CONFINE_LIB_PROJECT_OVERWRITE_H

#include "confine/Project/OutputOptions.h"

namespace confine::project {

/// Fails if a file of \p Output exists and is one of \p Inputs, or is a source,
/// a header, a configuration or a compile database.
llvm::Error checkOverwrites(const OutputOptions &Output,
                            llvm::ArrayRef<std::string> Inputs);

} // namespace confine::project

#endif
