//===- Printer.h - From the calculus to text --------------------*- C++ -*-===//

#ifndef CONFINE_CORE_PRINTER_H
#define CONFINE_CORE_PRINTER_H

#include "confine/Core/Program.h"
#include "llvm/Support/raw_ostream.h"
#include <map>
#include <string>

namespace confine::core {

enum class Positions : uint8_t { Omit, Keep };

/// Writes \p P in the format that parse() reads.
void print(const Program &P, llvm::raw_ostream &OS,
           Positions Where = Positions::Keep);

/// The text of each class, free function and global of \p P, without positions,
/// under a heading such as "class 'Node'".
std::map<std::string, std::string> printDeclarations(const Program &P);

/// \p Name as the format writes it: in backquotes unless it is a plain word.
std::string quoteName(llvm::StringRef Name);
/// How messages write \p T.
std::string describe(Type T);
/// How messages write \p F: with its class, if it has one.
std::string describe(const Function &F);

} // namespace confine::core

#endif
