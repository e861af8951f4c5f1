//===- Database.h - Reading a compile database ------------------*- C++ -*-===//

#ifndef CONFINE_LIB_PROJECT_DATABASE_H
#define CONFINE_LIB_PROJECT_DATABASE_H

#include "clang/Tooling/CompilationDatabase.h"
#include "llvm/Support/Error.h"

namespace confine::project {

/// The commands in the database at \p Path for \p Files, or else all for C++.
/// They start with the compiler, and use no precompiled header.
llvm::Expected<std::vector<clang::tooling::CompileCommand>>
readDatabase(const std::string &Path, llvm::ArrayRef<std::string> Files);

} // namespace confine::project

#endif
