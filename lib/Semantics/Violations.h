//===- Violations.h - How the monitors name a bad reference -----*- C++ -*-===//

#ifndef CONFINE_SEMANTICS_VIOLATIONS_H
#define CONFINE_SEMANTICS_VIOLATIONS_H

#include "confine/Core/Printer.h"
#include "confine/Semantics/Monitor.h"
#include "llvm/ADT/Twine.h"

namespace confine::semantics {

inline Violation inField(const State &S, const llvm::Twine &Clause,
                         ObjectId Holder, const core::Field *Member) {
  Value From = Value::of(Holder);
  Value To = S.Heap[Holder].Fields.get(Member);
  return {Clause.str(),
          (S.describe(From) + "." + Member->display() + " -> " + S.describe(To))
              .str(),
          From, To};
}

/// \p V is a global or a variable of \p In, by default the top frame.
inline Violation inVariable(const State &S, const llvm::Twine &Clause,
                            const core::Variable *V, Value To,
                            const Frame *In = nullptr) {
  std::string Name = V->display().empty() ? "a temporary" : V->display().str();
  if (V->K != core::Variable::Global)
    Name += " in " + core::describe(*(In ? *In : S.Stack.back()).Running);
  return {Clause.str(), Name + " -> " + S.describe(To), {}, To};
}

} // namespace confine::semantics

#endif
