//===- Link.h - One program from those of many files ------------*- C++ -*-===//
//
//   Linker All;
//   All.add(*translate(...));           // for each file; it may then be freed
//   checkSafety(*All.finish(), Rules);
//
// Declarations are matched by Name, so lower with LowerOptions::UniqueNames.
// What many files repeat, such as an inline function, is kept once. A project
// may hold several executables, so one name may have several definitions:
//
// - Classes that are defined in different places stay apart, and so does all
//   that has their name in its own.
// - Free functions that are defined in different places stay apart. A file that
//   has only the declaration calls any one of them.
// - A function with several bodies, as under different macros, runs any one.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_CORE_LINK_H
#define CONFINE_CORE_LINK_H

#include "confine/Core/Program.h"

namespace confine::core {

class LinkSymbols;

class Linker {
public:
  Linker();
  ~Linker();

  /// Adds all of \p P. The result depends neither on it nor on its locator.
  void add(const Program &P);
  /// Adds those definitions in \p P that an External function is waiting for,
  /// with whatever they refer to. Returns whether there were any.
  bool borrow(const Program &P);

  /// What has been added so far.
  const Program &program() const;
  /// Ends the use of this linker.
  std::unique_ptr<Program> finish();

private:
  std::unique_ptr<LinkSymbols> Symbols;
};

/// A copy of \p P that outlives the AST behind it.
std::unique_ptr<Program> detach(const Program &P);

} // namespace confine::core

#endif
