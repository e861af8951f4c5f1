//===- Text.h - Programs from text and back, for tests ----------*- C++ -*-===//

#ifndef CONFINE_TEST_UNIT_CORE_TEXT_H
#define CONFINE_TEST_UNIT_CORE_TEXT_H

#include "confine/Core/Parser.h"
#include "confine/Core/Printer.h"

namespace confine::core {

inline std::unique_ptr<Program> programOf(llvm::StringRef Text,
                                          llvm::StringRef File = "t") {
  return llvm::ExitOnError()(parse(Text, File));
}

inline std::string textOf(const Program &P, Positions Where = Positions::Omit) {
  std::string Text;
  llvm::raw_string_ostream OS(Text);
  print(P, OS, Where);
  return OS.str();
}

} // namespace confine::core

#endif
