//===- Emitter.h - The means to emit one function ---------------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_EMITTER_H
#define CONFINE_LIB_LOWER_CODE_EMITTER_H

#include "Callables.h"

namespace confine::lower {

/// Refers to all that emits the commands of one function. The models of the
/// library and the lowerings of C++ derive from it; a copy emits into the same
/// function.
struct Emitter {
  explicit Emitter(Callables &Functions)
      : Functions(Functions), Convert(Functions.Convert),
        Search(Functions.Search), Chosen(Functions.Chosen),
        Store(Functions.Store), B(Store.B), Table(Store.Table),
        Types(Table.Types) {}

  Callables &Functions;
  Conversions &Convert;
  SourceSearch &Search;
  const Elements &Chosen;
  Objects &Store;
  Builder &B;
  Symbols &Table;
  Shapes &Types;
};

/// Owns what the Emitters of one function refer to.
class FunctionBuilder {
public:
  /// \p Context is the declaration that the code stands in, or null.
  FunctionBuilder(Symbols &Table, core::Function &F, const clang::Decl *Context)
      : B(Table.P, F), Store(Table, B),
        Chosen(Context, Table.Inside, Table.Marks, Table.Types),
        Functions(Store, Chosen) {}

  Emitter emitter() { return Emitter(Functions); }

private:
  Builder B;
  Objects Store;
  Elements Chosen;
  Callables Functions;
};

} // namespace confine::lower

#endif
