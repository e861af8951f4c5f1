//===- Compat.h - Differences between versions of LLVM ----------*- C++ -*-===//

#ifndef CONFINE_COMPAT_H
#define CONFINE_COMPAT_H

#include "llvm/Config/llvm-config.h"
#include "llvm/Support/CommandLine.h"
#include "llvm/Support/ThreadPool.h"
#include "llvm/Support/raw_ostream.h"

namespace confine {

#if LLVM_VERSION_MAJOR >= 19
using ThreadPool = llvm::DefaultThreadPool;
#else
using ThreadPool = llvm::ThreadPool;
#endif

/// Parses the llvm::cl options in \p Args, of which long ones take two dashes,
/// and prints what is wrong.
inline bool parseCommandLine(llvm::ArrayRef<const char *> Args) {
  return llvm::cl::ParseCommandLineOptions(
      static_cast<int>(Args.size()), Args.data(), "", &llvm::errs(),
#if LLVM_VERSION_MAJOR >= 22
      /*VFS=*/nullptr,
#endif
      /*EnvVar=*/nullptr, /*LongOptionsUseDoubleDash=*/true);
}

} // namespace confine

#endif
