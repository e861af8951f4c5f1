//===- Link.h - Programs of several translation units -----------*- C++ -*-===//
//
//   Kept.push_back(detach(*translate(...)));     // for each file
//   Known.add(*Kept.back());
//   checkSafety(*link(*Kept[I], Known), Rules);  // once all are known
//
// Declarations are matched by Name, so lower with LowerOptions::UniqueNames.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_CORE_LINK_H
#define CONFINE_CORE_LINK_H

#include "confine/Core/Program.h"
#include "llvm/ADT/StringMap.h"

namespace confine::core {

/// The Defined functions of some programs, which must outlive it. Of several
/// definitions of one function, the first counts.
class Definitions {
public:
  struct Entry {
    const Function *Definition = nullptr;
    const Program *Home = nullptr;
  };

  void add(const Program &P);
  /// The definition for \p F, if F is External and there is one that fits.
  Entry find(const Function &F) const;
  /// Whether link() would add a definition to \p P.
  bool completes(const Program &P) const;

private:
  llvm::StringMap<Entry> Entries;
};

/// A copy of \p Main in which External functions have their definitions, along
/// with whatever those refer to, and nothing else. The copy depends neither on
/// its sources nor on their locators. Threads may share the arguments.
std::unique_ptr<Program> link(const Program &Main, const Definitions &Known);

/// A copy of \p P that outlives the AST behind it.
inline std::unique_ptr<Program> detach(const Program &P) {
  return link(P, Definitions());
}

} // namespace confine::core

#endif
