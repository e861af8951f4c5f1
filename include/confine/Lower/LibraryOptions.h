//===- LibraryOptions.h - What the user says of libraries -------*- C++ -*-===//

#ifndef CONFINE_LOWER_LIBRARYOPTIONS_H
#define CONFINE_LOWER_LIBRARYOPTIONS_H

#include "confine/Lower/Contract.h"
#include <string>
#include <vector>

namespace confine::lower {

struct LibraryOptions {
  /// Absolute paths with wildcards. A folder stands for all that is in it.
  std::vector<std::string> Paths;
  std::vector<Contract> Contracts;
};

} // namespace confine::lower

#endif
