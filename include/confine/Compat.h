//===- Compat.h - Differences between versions of LLVM ----------*- C++ -*-===//

#ifndef CONFINE_COMPAT_H
#define CONFINE_COMPAT_H

#include "llvm/Config/llvm-config.h"
#include "llvm/Support/ThreadPool.h"

namespace confine {

#if LLVM_VERSION_MAJOR >= 19
using ThreadPool = llvm::DefaultThreadPool;
#else
using ThreadPool = llvm::ThreadPool;
#endif

} // namespace confine

#endif
