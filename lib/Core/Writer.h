//===- Writer.h - What declarations and bodies are printed with -*- C++ -*-===//

#ifndef CONFINE_CORE_WRITER_H
#define CONFINE_CORE_WRITER_H

#include "Spelling.h"
#include "confine/Core/Format.h"
#include "confine/Core/Notation.h"
#include "llvm/ADT/StringMap.h"
#include "llvm/Support/StringSaver.h"

namespace confine::core {

/// Gives each declaration a name that is unique in its scope, and writes the
/// phrases that occur both in declarations and in bodies.
class Writer {
public:
  Writer(const Program &P, llvm::raw_ostream &OS, Positions Where);

  /// Names the variables of \p F, which is about to be written.
  void enter(const Function &F);
  llvm::StringRef nameOf(const Declaration *D) const { return Names.lookup(D); }

  void name(const Declaration *D);
  void string(llvm::StringRef Text);
  void type(Type T);
  void variable(const Variable *V);
  /// `Class::name`, or the name of a free function.
  void qualified(const Class *Parent, const Declaration *Member);
  void origin(Span At);
  /// Writes `[as "display"] [@position]`.
  void details(const Declaration &D);
  /// Whether details() would write anything.
  bool hasDetails(const Declaration &D) const;
  bool keepsPositions() const { return Locations; }

  llvm::raw_ostream &OS;
  MemberTable<Field> Fields;
  MemberTable<Function> Functions;

private:
  /// Calls \p Claim with variants of the name of \p D until it accepts one.
  void choose(const Declaration *D,
              llvm::function_ref<bool(llvm::StringRef)> Claim);
  bool needsDisplay(const Declaration &D) const;

  const Locator *Locations;
  llvm::StringRef LastFile;
  llvm::BumpPtrAllocator Arena;
  llvm::StringSaver Saver{Arena};
  llvm::DenseMap<const Declaration *, llvm::StringRef> Names;
  llvm::StringMap<const Class *> Classes;
  llvm::DenseMap<const Variable *, unsigned> Temporaries;
  /// The last number that was appended to each name.
  llvm::StringMap<unsigned> Suffixes;
};

/// Writes `{ commands }`, the body of \p F, for a declaration at \p Indent.
void printBody(Writer &W, const Function &F, unsigned Indent);

} // namespace confine::core

#endif
