//===- Inputs.h - What a parse has seen of the disk -------------*- C++ -*-===//
//
// A list of the included files is not enough to tell that a parse would give
// the same again: a new header may come first on the search path. So the files
// that were looked for in vain count too, and the folders that were listed.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_PROJECT_INPUTS_H
#define CONFINE_LIB_PROJECT_INPUTS_H

#include "llvm/ADT/StringMap.h"
#include "llvm/Support/VirtualFileSystem.h"
#include <set>

namespace confine::project {

/// Each is a question about one path, and its answer then.
using Inputs = std::set<std::string>;

/// \p Disk, with each look at it added to \p Seen.
llvm::IntrusiveRefCntPtr<llvm::vfs::FileSystem>
watchDisk(llvm::IntrusiveRefCntPtr<llvm::vfs::FileSystem> Disk, Inputs &Seen);

/// Asks those questions again, each once.
class InputChecker {
public:
  bool stillHolds(llvm::StringRef Input);

private:
  llvm::StringMap<bool> Known;
};

} // namespace confine::project

#endif
