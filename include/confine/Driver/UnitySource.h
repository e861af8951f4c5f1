//===- UnitySource.h - Sources that a build joins into one ------*- C++ -*-===//

#ifndef CONFINE_DRIVER_UNITYSOURCE_H
#define CONFINE_DRIVER_UNITYSOURCE_H

#include "llvm/ADT/StringRef.h"
#include <string>
#include <vector>

namespace confine::driver {

/// The real paths of the source files that \p Text, the file at \p Path,
/// includes. Empty unless that is all it does.
std::vector<std::string> unitySources(llvm::StringRef Path,
                                      llvm::StringRef Text);

} // namespace confine::driver

#endif
