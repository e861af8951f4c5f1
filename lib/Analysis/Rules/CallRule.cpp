//===- CallRule.cpp - No rep is passed out of its island ------------------===//
//
// By flow, a callee whose body is visible is judged by what it does, so only
// the calls that leave visible code are left to this rule.
//
//===----------------------------------------------------------------------===//

#include "Rules/Rules.h"
#include "confine/Core/Printer.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

/// Whether \p E uses `self` other than to reach a field.
static bool exposesSelf(const Expr *E) {
  if (!E || (E->K == Expr::Select && isSelf(*E->Left)))
    return false;
  return (E->Var && E->Var->K == Variable::Self) || exposesSelf(E->Left) ||
         exposesSelf(E->Right);
}

/// Whether a special member of a base of Rep can run on a rep: it gives `self`
/// to nothing but the special members of further bases.
static bool keepsSelf(const TypeContext &Types, const Function &M) {
  bool Keeps = M.Def == Function::Defined && isSpecialMember(M);
  forEachStmt(M.Body, [&](const Stmt &S) {
    if (S.K == Stmt::Effect)
      return;
    ArrayRef<const Expr *> Operands = S.Operands;
    bool ToBase = S.K == Stmt::Call && S.Callee->self() && S.Callee->Parent &&
                  S.Callee->Parent != M.Parent &&
                  M.Parent->isSubclassOf(S.Callee->Parent) &&
                  keepsSelf(Types, *S.Callee);
    if ((S.K == Stmt::Update || ToBase) && isSelf(*Operands[0]))
      Operands = Operands.drop_front();
    Keeps = Keeps && none_of(Operands, exposesSelf) &&
            !(S.K == Stmt::Update && Types.Owners.contains(*S.Operands[1]));
  });
  return Keeps;
}

/// The paper looks at the types of the parameters. Where there is none, or it
/// is `any`, the argument has to do.
static bool passes(const TypeContext &Types, const ComparableTypes &Wanted,
                   const Stmt &S, bool ExceptSelf = false) {
  ArrayRef<const Variable *> Params = S.Callee->Params;
  for (size_t I = S.Callee->self() ? 1 : 0; I < S.Operands.size(); ++I) {
    const Expr &Argument = *S.Operands[I];
    if (ExceptSelf && Types.isOwnSelf(Argument))
      continue;
    if (I < Params.size() && Params[I]->Ty.target()
            ? Wanted.contains(Params[I]->Ty)
            : Wanted.contains(Argument))
      return true;
  }
  return false;
}

/// A statically bound call of client code on an owner or a rep.
static void checkSuperCall(TypeContext &Types, const Stmt &S, Side Receiver,
                           const std::string &Name) {
  if (Receiver == Side::Rep && !keepsSelf(Types, *S.Callee))
    Types.fail(Premise::RepSuperCall, Name);
  else if (passes(Types, Types.Reps, S))
    Types.fail(Receiver == Side::Rep ? Premise::CallA : Premise::OwnerSuperCall,
               Name);
}

void checkCallByType(TypeContext &Types, const Stmt &S) {
  const Function &M = *S.Callee;
  std::string Name = core::describe(M);
  const Expr *Receiver =
      M.self() && !S.Operands.empty() ? S.Operands[0] : nullptr;
  Side D = sideOf(M);
  bool Bound = S.How != Dispatch::Dynamic;
  if (Receiver && D == Side::Client) {
    const Expr &Object = Bound ? stripCasts(*Receiver) : *Receiver;
    D = sideOf(Object.Ty.target());
    if (Bound && D == Side::Client && Types.Reps.contains(*Receiver))
      D = Side::Rep;
    if (Bound && D != Side::Client)
      return checkSuperCall(Types, S, D, Name);
  }

  if (D != Side::Rep)
    Types.receive(M.Result->Ty, Name);
  if (D == Side::Client && passes(Types, Types.Reps, S))
    Types.fail(Premise::CallA, Name);
  if (Types.Code != Side::Owner || !Receiver)
    return;
  if (Types.Owners.contains(*Receiver) && !Types.isOwnSelf(*Receiver)) {
    if (passes(Types, Types.Reps, S))
      Types.fail(Premise::CallB, Name);
    if (hasModuleScope(M) && Types.Reps.contains(M.Result->Ty))
      Types.fail(Premise::ModuleResult, Name);
  }
  if (Types.Reps.contains(*Receiver) &&
      passes(Types, Types.Owners, S, /*ExceptSelf=*/true))
    Types.fail(Premise::CallC, Name);
}

/// A function without a body is suspect only if it is nobody's member and gets
/// what was declared to be rep.
static Check checkForBodiless(const Escape &E, const Region &Rep,
                              bool IsIslandCallee) {
  const Class *C = E.What.To->Ty.target();
  bool IsDeclaredRep =
      (C && C->isRep()) ||
      (E.What.To->K != AbstractObject::Member && Rep.Why == Note::MarkedField);
  return E.Callee->Parent || IsIslandCallee || !IsDeclaredRep ? Check::Opaque
                                                              : Check::Argument;
}

void checkCallByFlow(FlowContext &Flow, const Escape &E) {
  if ((E.K == Escape::Thrown && !Flow.Function.IsInterface) ||
      (E.Callee && E.Callee->Allowed))
    return;
  if (!Flow.Function.reachesClient(Flow.regions(), E)) {
    if (Flow.Function.mayRunUnseenCode(Flow.regions(), E))
      checkCallByFlow(Flow, {Escape::ToUnknown, E.What, E.Callee});
    return;
  }
  bool IsUnseen = E.K == Escape::ToBodiless || E.K == Escape::ToUnknown ||
                  E.K == Escape::ToUntranslated;
  bool IsIslandCallee =
      E.K == Escape::ToBodiless &&
      Flow.Program.Who.home(*E.Callee).overlaps(Flow.R.Inside);
  if (!IsIslandCallee && E.K != Escape::ToUnknown)
    Flow.expose(E.What);
  if (!IsUnseen)
    checkUnknownValue(Flow, E.What, E.What.Trace);
  Region Rep = Flow.repRegion(E.What);
  if (Rep.K != Region::Rep || Flow.isHandedOutAsView(E.What))
    return;

  const Stmt *At = E.What.Trace->innermost()->At;
  Violation V{Check::Argument,
              Fault::PassedToClient,
              E.What,
              E.What.Trace,
              Rep,
              E.Callee ? E.Callee->display() : At->Text};
  switch (E.K) {
  case Escape::ToClient:
    break;
  case Escape::ToBodiless:
    if (const Class *C = E.What.To->Ty.target();
        IsIslandCallee && C && C->isRep())
      return;
    V.Kind = checkForBodiless(E, Rep, IsIslandCallee);
    V.How = Fault::PassedToUnknown;
    break;
  case Escape::ToKeeper:
    V.How = Fault::KeptByCallee;
    break;
  case Escape::Thrown:
    V.Kind = Check::Return;
    V.How = Fault::Thrown;
    break;
  case Escape::ToUntranslated:
    V.Kind = Check::Unchecked;
    V.How = Fault::Untranslated;
    break;
  case Escape::ToUnknown:
    V.Kind = Check::Assumed;
    V.How = E.Callee ? Fault::UnknownCall : Fault::Unknown;
    break;
  }
  if (E.What.is(Reference::Element)) {
    if (V.Kind == Check::Opaque || V.Kind == Check::Assumed)
      return;
    V.Kind = Check::Element;
  }
  bool IsMoved =
      E.What.isTaken() || (Rep.Adopted && E.What.is(Reference::Owned));
  if (V.Kind == Check::Opaque || V.Kind == Check::Assumed) {
    auto TakesItBack = [&E](const Edge &Later) {
      return Later.Holder.isAtHome() && Later.What.To == E.What.To;
    };
    if (!Flow.isHistory() &&
        (!IsMoved ||
         (E.What.isTaken() && any_of(Flow.Point->Edges, TakesItBack))))
      Flow.report(V);
    return;
  }
  Region Client;
  Client.K = Region::Client;
  Flow.reportUnlessTransfer({nullptr, E.What, Client, nullptr, E.What}, V);
}

} // namespace confine::analysis
