//===- CompileFlags.h - A build's command, made to parse only ---*- C++ -*-===//

#ifndef CONFINE_LIB_PROJECT_COMPILEFLAGS_H
#define CONFINE_LIB_PROJECT_COMPILEFLAGS_H

#include "confine/Driver/Options.h"
#include "clang/Tooling/CompilationDatabase.h"

namespace confine::project {

/// Whether \p Command compiles C++, as opposed to C or assembly.
bool compilesCxx(const clang::tooling::CompileCommand &Command);

/// What the `-W` and `-fplugin-arg-confine-` flags of \p Command ask for.
std::vector<driver::Setting>
pluginSettings(const clang::tooling::CompileCommand &Command);

/// The folder of Clang's built-in headers, such as <stddef.h>.
llvm::Expected<std::string> findResourceFolder();

/// A command that only parses the file, without the warnings, plugins and
/// outputs of \p Command, which may be meant for GCC.
std::vector<std::string>
parseOnly(const clang::tooling::CompileCommand &Command,
          llvm::StringRef Resources);

} // namespace confine::project

#endif
