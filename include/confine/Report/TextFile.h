//===- TextFile.h - Text as people save it ----------------------*- C++ -*-===//

#ifndef CONFINE_REPORT_TEXTFILE_H
#define CONFINE_REPORT_TEXTFILE_H

#include "llvm/Support/Error.h"
#include "llvm/Support/JSON.h"
#include <string>

namespace confine::report {

/// A kind of file that Confine reads, and the size at which it refuses one.
struct FileKind {
  const char *Name;
  unsigned MaxMebibytes;
};
inline constexpr FileKind ConfigFile = {"configuration", 4};
inline constexpr FileKind BaselineFile = {"baseline", 64};
inline constexpr FileKind DatabaseFile = {"compile database", 1024};
inline constexpr FileKind ShardFile = {"shard", 2048};
inline constexpr FileKind Makefile = {"makefile", 64};

/// Reads a file in UTF-8 or UTF-16, with any line ends. The result is UTF-8
/// with line feeds, no byte order mark and no no-break spaces.
llvm::Expected<std::string> readText(llvm::StringRef Path, FileKind Kind);

/// Parses \p Text, unless it is nested so deeply that the stack might overflow.
llvm::Expected<llvm::json::Value> parseJson(llvm::StringRef Text);

/// Replaces the file at \p Path in one step, or else leaves it as it was.
llvm::Error writeText(llvm::StringRef Path, llvm::StringRef Text);

/// An error that is just a message for the user.
llvm::Error failure(const llvm::Twine &Message);

} // namespace confine::report

#endif
