//===- Notation.h - How names and types are written -------------*- C++ -*-===//

#ifndef CONFINE_CORE_NOTATION_H
#define CONFINE_CORE_NOTATION_H

#include "confine/Core/Program.h"
#include "llvm/Support/raw_ostream.h"
#include <string>

namespace confine::core {

/// Writes \p Text between two of \p Quote, with escapes where it needs them.
void writeQuoted(llvm::raw_ostream &OS, llvm::StringRef Text, char Quote);
/// Writes \p T, and leaves the name of its class to \p WriteClass.
void writeType(llvm::raw_ostream &OS, Type T,
               llvm::function_ref<void()> WriteClass);

/// \p Name as the format writes it: in backquotes unless it is a plain word.
std::string quoteName(llvm::StringRef Name);
/// How messages write \p T.
std::string describe(Type T);
/// How messages write \p F: with its class, if it has one.
std::string describe(const Function &F);

} // namespace confine::core

#endif
