//===- PrecompiledHeaders.h - Back to the text of a header ------*- C++ -*-===//

#ifndef CONFINE_LIB_PROJECT_PRECOMPILEDHEADERS_H
#define CONFINE_LIB_PROJECT_PRECOMPILEDHEADERS_H

#include "clang/Tooling/CompilationDatabase.h"
#include "llvm/ADT/StringSet.h"
#include <map>

namespace confine::project {

/// A precompiled header may be GCC's, may lack the attributes, or may not have
/// been built yet. So Confine reads the header that it is made from.
class PrecompiledHeaders {
public:
  explicit PrecompiledHeaders(
      llvm::ArrayRef<clang::tooling::CompileCommand> Commands);

  static bool makesOne(const clang::tooling::CompileCommand &Command);
  /// Makes \p Command include the text of its precompiled header.
  void includeAsText(clang::tooling::CompileCommand &Command);

private:
  std::string sourceOf(llvm::StringRef Folder, llvm::StringRef Precompiled);
  std::string sourceOfInclude(const clang::tooling::CompileCommand &Command,
                              llvm::StringRef Name);
  void readMakefile(llvm::StringRef Folder);

  /// The header for each precompiled one, both by their real paths.
  std::map<std::string, std::string> Sources;
  llvm::StringSet<> FoldersRead;
};

} // namespace confine::project

#endif
