//===- TextFile.h - Text as people save it ----------------------*- C++ -*-===//

#ifndef CONFINE_REPORT_TEXTFILE_H
#define CONFINE_REPORT_TEXTFILE_H

#include "llvm/Support/Error.h"
#include <string>

namespace confine::report {

/// Reads a file in UTF-8 or UTF-16, with any line ends. The result is UTF-8
/// with line feeds, no byte order mark and no no-break spaces.
llvm::Expected<std::string> readText(llvm::StringRef Path);

/// Replaces the file at \p Path in one step, or else leaves it as it was.
llvm::Error writeText(llvm::StringRef Path, llvm::StringRef Text);

/// An error that is just a message for the user.
llvm::Error failure(const llvm::Twine &Message);

} // namespace confine::report

#endif
