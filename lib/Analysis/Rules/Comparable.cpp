//===- Comparable.cpp - Which types can hold a rep or an owner ------------===//

#include "Rules/Comparable.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

static bool isUntyped(Type T) { return T.K == Type::Any || T.Indirection; }

ComparableTypes::ComparableTypes(const Program &P,
                                 bool (Class::*IsMarked)() const) {
  for (const Class *C : P.classes())
    if ((C->*IsMarked)())
      addWithBases(C);
  for (const Function *F : P.functions())
    forEachStmt(F->Body, [&](const Stmt &S) { Any = Any || forgetsClass(S); });
}

void ComparableTypes::addWithBases(const Class *C) {
  if (Classes.insert(C).second)
    for (const Class *Base : C->Bases)
      addWithBases(Base);
}

bool ComparableTypes::contains(Type T) const {
  return (Any && isUntyped(T)) || (T.Of && Classes.contains(T.Of));
}

bool ComparableTypes::contains(const Expr &E) const {
  if (E.K == Expr::Constant)
    return false;
  if (E.K == Expr::Either)
    return contains(*E.Left) || contains(*E.Right);
  if (E.K == Expr::Cast && E.Ty.K == Type::Any)
    return contains(*E.Left);
  return contains(E.Ty);
}

bool ComparableTypes::forgetsClass(const Expr *E) const {
  if (!E)
    return false;
  if (isUntyped(E->Ty) &&
      ((E->Var && contains(E->Var->Ty)) ||
       (E->Member && contains(E->Member->Ty)) ||
       (E->Left && E->K != Expr::Select && contains(*E->Left)) ||
       (E->Right && contains(*E->Right))))
    return true;
  return forgetsClass(E->Left) || forgetsClass(E->Right);
}

bool ComparableTypes::forgetsClass(const Stmt &S) const {
  if (any_of(S.Operands, [&](const Expr *E) { return forgetsClass(E); }))
    return true;
  bool UntypedTarget = S.Target && isUntyped(S.Target->Ty);
  switch (S.K) {
  case Stmt::Assign:
    return UntypedTarget && contains(*S.Operands[0]);
  case Stmt::Update:
    return isUntyped(S.Member->Ty) && contains(*S.Operands[1]);
  case Stmt::Store:
  case Stmt::Throw:
    return !S.Operands.empty() && contains(*S.Operands.back());
  case Stmt::New:
    return UntypedTarget && contains(S.Ty);
  case Stmt::Call:
    for (auto [Operand, Param] : zip(S.Operands, S.Callee->Params))
      if (isUntyped(Param->Ty) && contains(*Operand))
        return true;
    return UntypedTarget && contains(S.Callee->Result->Ty);
  default:
    return false;
  }
}

} // namespace confine::analysis
