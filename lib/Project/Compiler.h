//===- Compiler.h - The compiler that a command runs ------------*- C++ -*-===//

#ifndef CONFINE_LIB_PROJECT_COMPILER_H
#define CONFINE_LIB_PROJECT_COMPILER_H

#include "clang/Tooling/CompilationDatabase.h"

namespace confine::project {

/// Removes what stands before the compiler, as in `env A=1 icecc g++`.
void dropLaunchers(clang::tooling::CompileCommand &Command);

/// Spells out the language that the compiler of \p Command takes by default. It
/// goes by the compiler's file name, and does not run it.
void addCompilerDefaults(clang::tooling::CompileCommand &Command);

} // namespace confine::project

#endif
