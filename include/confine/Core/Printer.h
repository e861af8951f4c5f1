//===- Printer.h - From the calculus to text --------------------*- C++ -*-===//

#ifndef CONFINE_CORE_PRINTER_H
#define CONFINE_CORE_PRINTER_H

#include "confine/Core/Format.h"
#include "confine/Core/Notation.h"
#include "llvm/Support/raw_ostream.h"
#include <map>
#include <string>

namespace confine::core {

/// Writes \p P in the format that parse() reads.
void print(const Program &P, llvm::raw_ostream &OS,
           Positions Where = Positions::Keep);

/// The text of each class, free function and global of \p P, without positions,
/// under a heading such as "class 'Node'".
std::map<std::string, std::string> printDeclarations(const Program &P);

} // namespace confine::core

#endif
