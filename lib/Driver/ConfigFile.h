//===- ConfigFile.h - Finding and reading .confine.yaml ---------*- C++ -*-===//

#ifndef CONFINE_DRIVER_CONFIGFILE_H
#define CONFINE_DRIVER_CONFIGFILE_H

#include "confine/Driver/Options.h"

namespace confine::driver {

/// The nearest .confine.yaml in or above the folder of \p SourceFile, or "".
std::string findConfigFile(llvm::StringRef SourceFile);

/// Applies the keys of the file at \p Path. An error names the line.
llvm::Error readConfigFile(llvm::StringRef Path, Options &Result);

} // namespace confine::driver

#endif
