//===- Naming.cpp - What the user calls things ----------------------------===//

#include "Naming.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

/// The variable or field that \p E, a part of \p In, is read from.
static StringRef holderOf(const Expr *E, const Function &In) {
  for (; E; E = E->Left) {
    if (E->Member && !E->Member->Parent->Library)
      return E->Member->display();
    if (!E->Var)
      continue;
    if (E->Var->K != Variable::Temporary)
      return E->Var->K == Variable::Self ? "" : E->Var->display();
    const Stmt *Last = nullptr;
    forEachStmt(In.Body, [&](const Stmt &S) {
      if (S.Target == E->Var)
        Last = &S;
    });
    if (Last && Last->K == Stmt::Call)
      return Last->Callee->display();
    // Looking further could go round in a circle.
    const Expr *Root =
        Last && Last->K == Stmt::Assign ? Last->Operands[0] : nullptr;
    for (const Expr *Part = Root; Part; Part = Part->Left)
      if (Part->Var ? Part->Var->K != Variable::Temporary
                    : Part->Member && !Part->Member->Parent->Library)
        return holderOf(Part, In);
    break;
  }
  return "";
}

StringRef nameAt(const Step &S) {
  if (!S.What)
    return "";
  const Function *Callee = S.At->K == Stmt::Call ? S.At->Callee : nullptr;
  bool IsMadeUp =
      S.What->display() == CallMethodName && Callee &&
      (Callee->Purpose == Function::Model || Callee->Def == Function::Client);
  // The body of a functor that is another island's client calls a stand-in.
  bool CallsStandIn =
      S.Inner && S.Inner->What && S.Inner->What->display() == CallMethodName &&
      S.Inner->At->Callee && !S.Inner->At->Callee->self() && Callee;
  if (!IsMadeUp && !CallsStandIn)
    return S.What->display();
  return Callee->self() ? holderOf(S.At->Operands[0], *S.In) : "";
}

std::string nameOfObject(const AbstractObject *Object) {
  if (const AbstractObject *Slot = Object->declaredSlot())
    return Slot->Field->display().str();
  const Variable *Var = Object->Root->Var;
  if (!Var)
    return "";
  return Var->K == Variable::Self ? "this" : Var->display().str();
}

} // namespace confine::analysis
