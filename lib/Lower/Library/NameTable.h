//===- NameTable.h - Library names, grouped by what they mean ---*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_LIBRARY_NAMETABLE_H
#define CONFINE_LIB_LOWER_LIBRARY_NAMETABLE_H

#include "llvm/ADT/SmallString.h"
#include <array>

namespace confine::lower {

template <typename Meaning> struct NameRow {
  Meaning Means;
  /// Each stands between spaces.
  llvm::StringLiteral Names;
};

template <typename Meaning, size_t Rows>
Meaning lookUp(const std::array<NameRow<Meaning>, Rows> &Table,
               llvm::StringRef Name, Meaning Otherwise) {
  llvm::SmallString<32> Word{" ", Name, " "};
  for (const NameRow<Meaning> &Row : Table)
    if (Row.Names.contains(Word))
      return Row.Means;
  return Otherwise;
}

} // namespace confine::lower

#endif
