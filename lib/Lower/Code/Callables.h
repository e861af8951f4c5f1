//===- Callables.h - Functions as values ------------------------*- C++ -*-===//
//
// A function pointer or std::function is an object with one virtual method.
// Each function or closure that is put into one gets a subclass, its adapter,
// so the analysis can tell the island's own callables from the client's.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_LOWER_CODE_CALLABLES_H
#define CONFINE_LIB_LOWER_CODE_CALLABLES_H

#include "Conversions.h"

namespace confine::lower {

class Callables final : public Invoker {
public:
  Callables(Objects &Store, const Elements &Chosen)
      : Store(Store), Chosen(Chosen), Search(Store),
        Convert(Store, Chosen, *this), Table(Store.Table), Types(Table.Types),
        B(Store.B) {}
  Callables(const Callables &) = delete;
  Callables &operator=(const Callables &) = delete;

  /// Calls \p Callee, whatever kind of callable it is.
  Source invoke(const Source &Callee, Sources Arguments, bool InOrder);
  /// Notes that an object of type \p T stands for a call of the first of
  /// \p Arguments, as the function \p Binder made it.
  void bind(clang::QualType T, llvm::StringRef Binder, Sources Arguments);
  Source callFunction(const clang::FunctionDecl *Callee, Ref Self,
                      Sources Arguments, bool InOrder) override;
  Ref adapt(const Source &Callee, clang::QualType Signature) override;
  Source spawn(llvm::StringRef Name, Sources Arguments) override;

  Objects &Store;
  const Elements &Chosen;
  SourceSearch Search;
  Conversions Convert;

private:
  struct Binding {
    llvm::StringRef Binder;
    llvm::SmallVector<Source, 4> Arguments;
  };
  Source callWith(const core::Function *Callee, core::Dispatch How, Ref Self,
                  clang::QualType Signature, Sources Arguments, bool InOrder);
  /// A call through a pointer, which the models of the library do not see.
  Source callLibrary(const clang::FunctionDecl *Callee, Ref Self,
                     Sources Arguments);
  Source callObject(const Source &Functor, Sources Arguments, bool InOrder);
  Source callBound(const Binding &Bound, Sources Arguments);
  /// Makes \p Into the result of either of two calls.
  void join(Source &Into, const Source &Other);
  /// Returns the call method of the new class.
  core::Function *defineAdapter(const Source &Callee,
                                clang::QualType Signature);

  Symbols &Table;
  Shapes &Types;
  Builder &B;
  llvm::DenseMap<const clang::Type *, llvm::SmallVector<Binding, 1>> Bindings;
};

} // namespace confine::lower

#endif
