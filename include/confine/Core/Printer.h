//===- Printer.h - From the calculus to text --------------------*- C++ -*-===//

#ifndef CONFINE_CORE_PRINTER_H
#define CONFINE_CORE_PRINTER_H

#include "confine/Core/Program.h"
#include "llvm/Support/raw_ostream.h"

namespace confine::core {

enum class Positions : uint8_t { Omit, Keep };

/// Writes \p P in the format that parse() reads.
void print(const Program &P, llvm::raw_ostream &OS,
           Positions Where = Positions::Keep);

/// How messages write \p T.
std::string describe(Type T);
/// How messages write \p F: with its class, if it has one.
std::string describe(const Function &F);

} // namespace confine::core

#endif
