//===- Classes.h - Comparing two versions of a C++ class --------*- C++ -*-===//

#ifndef CONFINE_COMPARE_CLASSES_H
#define CONFINE_COMPARE_CLASSES_H

#include "confine/Project/Project.h"
#include "confine/Report/ExitCode.h"

namespace confine::compare {

struct VersionSource {
  /// A source file, a build folder or a compile database.
  std::string Path;
  /// Compiler flags for this version alone.
  std::vector<std::string> Flags;
};

/// Prints whether the change to the one owner that \p Common names touches its
/// representation alone. The files of \p Common are ignored.
report::ExitCode compareClasses(const project::Request &Common,
                                const VersionSource &OldSource,
                                const VersionSource &NewSource);

} // namespace confine::compare

#endif
