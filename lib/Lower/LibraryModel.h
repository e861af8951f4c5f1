//===- LibraryModel.h - The model of one library call -----------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_LIBRARYMODEL_H
#define CONFINE_LIB_LOWER_LIBRARYMODEL_H

#include "Library.h"
#include "LibraryTable.h"

namespace confine::lower {

class LibraryModel {
public:
  LibraryModel(LibraryCall Site, Matching &Match)
      : Call(std::move(Site)), Match(Match), Store(Match.Store),
        Types(Match.Types), B(Match.B) {}

  Place run();

private:
  // The functions of LibraryTable.h, in Library.cpp.
  Behaviour classify();
  /// Reads `atomic_store(p, x)` as `p->store(x)`.
  void adoptAtomicReceiver();
  Place runFunction(Behaviour Does);
  Place runEither(Behaviour Does);
  Place runMember(Behaviour Does);
  /// Hands the very items of \p Donor to the receiver.
  void splice(const Source &Donor);
  Place make(Sources Arguments);
  Place constructAt();
  Place copyBytes();
  Place write(bool ThroughFirst);
  void writeThrough(const Source &Out, Sources Written);
  Place get();
  /// An `any` holds a pointer to its value, or the value if that is a pointer.
  Place castAny();
  Place launch();
  Place future(const Source &Result);
  /// The result stands for all that a later call could reach or return.
  Place bind();
  void emplace(bool IsContainer);

  // All others, in Signatures.cpp.
  Place nothing() { return Place::at(nullptr, Call.Ty); }
  Place yield(Ref Value);
  /// A result that no argument accounts for.
  Place unknownResult();
  Place convert(const Source &Result);
  /// What the pointer or array \p Of points to.
  Place firstTarget(const Source &Of);
  bool isIterator(const Source &S);
  /// The arguments after the receiver and after a position in it.
  Sources inserted();
  /// Calls each callable argument with what the others hold; returns the
  /// results.
  llvm::SmallVector<Source, 4> callBack(const Source *Except = nullptr);
  bool hasConstOverload() const;
  /// A `compare_exchange` that fails tells its caller what it found.
  void reportFound();
  /// A member that cannot be called on a constant may keep its arguments.
  bool absorb();
  /// The arguments whose declared type \p Declared, a type in the declaration
  /// of a function template, is made from.
  llvm::SmallVector<Source, 2> typedLike(clang::QualType Declared);
  clang::QualType declaredResult() const;
  /// Fills each part of \p Result from the arguments that are typed like it.
  bool produceParts(const Place &Result, Sources Called);
  Ref referenceResult(Sources From);
  Place result(Sources Called = {});
  /// C functions fill their `T **` parameters from the other arguments.
  void fillOutParameters();
  Place bySignature();

  LibraryCall Call;
  Matching &Match;
  Objects &Store;
  Shapes &Types;
  Builder &B;
  llvm::StringRef Name;
  /// The first argument or the receiver, and the arguments after it.
  Source First;
  Sources Rest;
};

} // namespace confine::lower

#endif
