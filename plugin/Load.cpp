//===- Load.cpp - What a plugin does as it is loaded ----------------------===//

#include "clang/Basic/Version.h"
#include <cstdio>
#include <cstdlib>

/// The static analyzer, which clang-tidy runs, opens each plugin on the command
/// line, and warns unless it finds its own version here.
extern "C" {
__attribute__((visibility("default"))) char clang_analyzerAPIVersionString[32];
}

namespace {

/// Another major version of Clang lays out its classes differently, so not even
/// the plugin's registration is safe there. This runs before it.
__attribute__((constructor(101))) void checkVersion() {
  constexpr llvm::StringLiteral Label = "clang version ";
  std::string Host = clang::getClangFullVersion();
  size_t At = Host.find(Label.data());
  if (At == std::string::npos)
    return;
  const char *Version = Host.c_str() + At + Label.size();
  std::sscanf(Version, "%31s", clang_analyzerAPIVersionString);
  long Major = std::strtol(Version, nullptr, 10);
  if (Major == CLANG_VERSION_MAJOR)
    return;
  std::fprintf(stderr,
               "error: this Confine is built for Clang %d, but was loaded into "
               "Clang %ld; build it with -DCONFINE_LLVM_VERSION=%ld\n",
               CLANG_VERSION_MAJOR, Major, Major);
  std::_Exit(1);
}

/// confine-clangd preloads the plugin. The compilers that clangd goes on to
/// start must not inherit it.
__attribute__((constructor)) void restoreEnvironment() {
  if (const char *Outer = std::getenv("CONFINE_OUTER_PRELOAD")) {
    setenv("LD_PRELOAD", Outer, /*replace=*/1);
    unsetenv("CONFINE_OUTER_PRELOAD");
  }
}

} // namespace
