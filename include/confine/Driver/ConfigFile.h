//===- ConfigFile.h - Finding and reading .confine.yaml ---------*- C++ -*-===//

#ifndef CONFINE_DRIVER_CONFIGFILE_H
#define CONFINE_DRIVER_CONFIGFILE_H

#include "confine/Driver/Options.h"

namespace confine::driver {

/// The options for \p SourceFile: those of its YAML file, and then \p Given.
llvm::Expected<Options> resolveOptions(llvm::ArrayRef<Setting> Given,
                                       llvm::StringRef SourceFile);

} // namespace confine::driver

#endif
