//===- Conversions.h - Makes an object from library arguments ---*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_CONVERSIONS_H
#define CONFINE_LIB_LOWER_CODE_CONVERSIONS_H

#include "Decls/Elements.h"
#include "SourceSearch.h"

namespace confine::lower {

/// The calls that a conversion may need. A call converts its arguments in
/// turn, so Callables implements this.
class Invoker {
public:
  virtual ~Invoker() = default;
  /// Each parameter takes the argument at its position or, unless \p InOrder,
  /// whichever has its type.
  virtual Source callFunction(const clang::FunctionDecl *Callee, Ref Self,
                              Sources Arguments, bool InOrder) = 0;
  /// \p Callee as an object of Symbols::callableClass(\p Signature).
  virtual Ref adapt(const Source &Callee, clang::QualType Signature) = 0;
  /// Calls the first of \p Arguments with the rest on another thread.
  virtual Source spawn(llvm::StringRef Name, Sources Arguments) = 0;
};

class Conversions {
public:
  Conversions(Objects &Store, const Elements &Chosen, Invoker &Functions)
      : Store(Store), Table(Store.Table), Types(Table.Types), B(Store.B),
        Chosen(Chosen), Search(Store), Functions(Functions) {}

  /// Gives \p Into the value that converts from \p From.
  void fill(const Place &Into, Sources From, bool Assigns = false);
  /// Constructs \p Into with the arguments \p From.
  void construct(const Place &Into, Sources From);
  /// Makes \p Into, the result of a call, from any part of \p From.
  bool produce(const Place &Into, Sources From);
  /// What a parameter of type \p Param gets out of \p From.
  Ref argument(clang::QualType Param, Sources From);

private:
  /// Runs the conversion operator of a user's class, if it is plain which.
  void convertByOperator(const Place &Into, Sources From);
  /// Whether conversions have gone too deep to go on with \p From.
  bool isTooDeep(Sources From);
  bool copyExact(const Place &Into, Sources From, bool Assigns);
  void fillSlot(const Place &Into, Sources From, bool Assigns);
  void fillParts(const Place &Into, Sources From, bool Assigns);
  void fillUserClass(const Place &Into, Sources From);
  /// If the call \p IsDirect, a constructor that fits counts even where Clang
  /// has not instantiated the library function that uses it.
  bool constructUserClass(const Place &Into, Sources From, bool IsDirect);

  Objects &Store;
  Symbols &Table;
  Shapes &Types;
  Builder &B;
  const Elements &Chosen;
  SourceSearch Search;
  Invoker &Functions;
  unsigned Depth = 0;
};

} // namespace confine::lower

#endif
