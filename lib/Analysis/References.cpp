//===- References.cpp - The heaps to judge, and the rule on arguments -----===//

#include "FlowRules.h"
#include "Judge.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

void Judge::run() {
  judgeSummary();
  if (Paths && !Paths->Stops.empty())
    judgePaths();
  // Joined paths can make a faulty transfer look complete.
  if (Shared.Explored.hasTooManyPaths(R) && Known.crossing(R) == Facts::Raw &&
      !Shares && !R.F->Allowed && !R.F->System)
    Shared.Findings.push_back({Check::Unchecked,
                               Fault::TooManyPaths,
                               R.F->At,
                               R.F,
                               nullptr,
                               nullptr,
                               R.F->display().str(),
                               "",
                               {}});
}

void Judge::judgeSummary() {
  const Summary &S = R.Does;
  auto Consider = [&](const Snapshot &Heap) {
    Regions Of(Who, Known, R, IsInterface, Heap);
    Values Out = givenOut(Of, S.Escapes, &Heap == &S.AtClientCalls);
    Situations.emplace_back(std::move(Of), Known, Shared.Explored.Linked, Out);
  };
  for_each(S.Exits, Consider);
  if (S.Exits.empty())
    Consider(S.Ever);
  else if (!S.AtClientCalls.Cells.empty())
    Consider(S.AtClientCalls);

  for (const Escape &E : S.Escapes)
    checkEscape(E);
  // What a function stores is for its callers to finish, and to answer for.
  if (IsInterface || !R.IsCalled)
    for (const Situation &Now : Situations)
      for (const Edge &E : Now.edges())
        checkEdge(Now, E);
}

void Judge::judgePaths() {
  OnPaths = true;
  Shares = false;
  Situations.clear();
  for (const Stop &Each : Paths->Stops) {
    Regions Of(Who, Known, R, IsInterface, Each.Heap);
    Values Out = givenOut(Of, Paths->Escapes, Each.IsCall);
    Situations.emplace_back(std::move(Of), Known, Shared.Explored.Linked, Out,
                            *Paths, Each);
  }
  for (const Escape &E : Paths->Escapes)
    checkEscape(E);
  for (const Situation &Now : Situations) {
    // Longer paths only show the consequences of a fault.
    if (Shares && Judged && Now.On->Distance > Judged->Distance)
      break;
    Judged = Now.On;
    for (const Edge &E : Now.edges())
      checkEdge(Now, E);
  }
}

/// The objects from which the heap of \p Of counts, besides the inputs.
Values Judge::givenOut(const Regions &Of, ArrayRef<Escape> Escapes,
                       bool IsCall) const {
  Values Out;
  if (IsInterface)
    append_range(Out, Of.Heap.Result);
  for (const Escape &E : Escapes)
    if (E.What.To->K == Node::Fresh &&
        Of.origin(E.What.To).K == Region::Local &&
        (E.K == Escape::ToClient
             ? reachesClient(Of, E)
             : Of.isHomeOwner(E.What.To->Ty.target()) &&
                   (E.K == Escape::ToKeeper ||
                    (E.K == Escape::Thrown && IsInterface))))
      Out.push_back(E.What);
  if (!IsCall)
    return Out;
  // While client code runs, an owner in a local variable is alive as well.
  for (const Cell &C : Of.Heap.Cells) {
    Node *Root = C.Slot->Root;
    if (Root->K == Node::Fresh && Of.isHomeOwner(Root->Ty.target()) &&
        !Root->Ty.Of->isRep() && Of.origin(Root).K == Region::Local &&
        any_of(C.Content, [&](const Value &V) {
          return !V.is(Value::Taken) &&
                 (V.To->isInput() || OnPaths || isHeldToTheEnd(C.Slot, V));
        }))
      Out.push_back({Root, C.Content.front().Trace});
  }
  return Out;
}

bool Judge::isHeldToTheEnd(const Node *Slot, const Value &V) const {
  return all_of(R.Does.Exits, [&](const Snapshot &Exit) {
    const Cell *C = Exit.find(Slot);
    return !C || any_of(C->Content,
                        [&V](const Value &Last) { return Last.To == V.To; });
  });
}

/// Whether the dynamic call on \p Receiver can only run the island's code.
bool Judge::isOwnCode(const Regions &Of, Node *Receiver) const {
  // The call was summarized without the methods of owners.
  if (Receiver->Exact && Of.isHomeOwner(Receiver->Ty.Of) &&
      !Receiver->Ty.Of->isRep())
    return false;
  if (Receiver->K == Node::Member || Receiver->Root->K == Node::Fresh)
    return true;
  Region Is = Of.origin(Receiver);
  // The callers know what they put into an argument, by value or not.
  if (Is.K == Region::Lent || (Is.K == Region::Local && !IsInterface &&
                               Receiver->Root->K == Node::Parameter))
    return R.IsCalled;
  if (Receiver->K != Node::Target || Is.Adopted)
    return false;
  Region Slot = Of.origin(Receiver->Parent);
  if (Slot.K != Region::Rep)
    return false;
  SlotFacts About = Known.about(Slot.Key);
  if (About.HoldsClients || About.HoldsItsOwner)
    return false;
  bool SeesAllStores = !Slot.owner() || isFullyDefined(Slot.owner());
  return Is.K == Region::Rep ? About.HoldsOwnObjects || SeesAllStores
                             : About.HoldsOwnObjects && SeesAllStores;
}

bool Judge::reachesClient(const Regions &Of, const Escape &E) const {
  // To the island that wrote it, a functor is no client.
  if (!E.Receiver)
    return E.K != Escape::ToClient || !Who.home(*E.Callee).overlaps(R.Inside);
  const Stmt *Call = innermost(E.What.Trace)->At;
  if (!Of.isHomeOwner(E.Callee->Parent) &&
      !Of.isHomeOwner(Call->Operands[0]->Ty.target()))
    return !isOwnCode(Of, E.Receiver);
  // The overriders of an owner's method are owner code.
  Region Rep = Of.origin(E.What.To);
  if (!Rep.Island)
    return E.Receiver->Var != R.F->self() &&
           !Of.origin(E.Receiver).IsOwnOwner && !isOwnCode(Of, E.Receiver);
  return !Of.isOwnerOf(E.Receiver, Rep);
}

void Judge::markEscaped(const Class *C) {
  if (!C || !C->Hidden || C->isRep() || !Shared.Escaped.insert(C))
    return;
  for (const Class *Base : C->Bases)
    markEscaped(Base);
  for (const Field *F : C->Fields)
    if (F->Embedded)
      markEscaped(F->Ty.Of);
}

void Judge::markEscaped(const Regions &Of, const Value &V) {
  if (R.F->Allowed)
    return;
  markEscaped(V.To->Ty.target());
  if (V.To->K == Node::Target)
    if (Region Slot = Of.origin(V.To->Parent); Slot.isInIsland())
      for (const Class *C : Known.about(Slot.Key).Classes)
        markEscaped(C);
}

/// The region of \p V if a client must not have it; a new object that holds
/// an object of a rep class counts as that object.
Region Judge::repRegion(const Regions &Of, const Value &V) const {
  Region Is = Of.origin(V.To);
  if (Is.K == Region::Local && V.To->K == Node::Fresh &&
      Who.exposedRep(V.To->Ty.target(), R.Inside, true)) {
    Is.K = Region::Rep;
    Is.Loose = true;
  }
  // A sole owner that is handed on cannot have been kept as well.
  if (Is.Adopted && V.is(Value::Owned) && !exposesRepClass(V))
    Is.K = Region::Local;
  return Is;
}

bool Judge::exposesRepClass(const Value &V) const {
  return Who.exposedRep(V.To->Ty.Of, R.Inside, false);
}

void Judge::checkEscape(const Escape &E) {
  if (E.K == Escape::Thrown && !IsInterface)
    return;
  if (E.Callee && E.Callee->Allowed)
    return;
  const Situation *Now = &Situations.front();
  for (const Situation &Other : Situations)
    if (Other.Of.origin(E.What.To).K == Region::Rep)
      Now = &Other;
  if (!reachesClient(Now->Of, E))
    return;
  bool IsIslandCallee =
      E.K == Escape::ToUnknown && Who.home(*E.Callee).overlaps(R.Inside);
  if (!IsIslandCallee)
    markEscaped(Now->Of, E.What);

  Region Rep = repRegion(Now->Of, E.What);
  if (Rep.K != Region::Rep || isHandedOver(E.What, Rep))
    return;
  Breach B{Check::Argument,
           Fault::PassedToClient,
           E.What,
           E.What.Trace,
           Rep,
           E.Callee ? E.Callee->display() : ""};
  if (E.K == Escape::ToUnknown) {
    const Class *C = E.What.To->Ty.target();
    if (IsIslandCallee && C && C->isRep())
      return;
    bool IsDeclaredRep =
        (C && C->isRep()) ||
        (E.What.To->K != Node::Member &&
         (Rep.Why == Note::MarkedField || Rep.Why == Note::FreedField));
    B.How = Fault::PassedToUnknown;
    if (E.Callee->Parent || IsIslandCallee || !IsDeclaredRep)
      B.Kind = Check::Opaque;
  } else if (E.K == Escape::ToKeeper) {
    B.How = Fault::KeptByCallee;
  } else if (E.K == Escape::Thrown) {
    B.Kind = Check::Return;
    B.How = Fault::Thrown;
  } else if (E.K == Escape::ToUntranslated) {
    B.Kind = Check::Unchecked;
    B.How = Fault::Untranslated;
    B.Target = innermost(E.What.Trace)->At->Text;
  }
  if (E.What.is(Value::Element)) {
    if (B.Kind == Check::Opaque)
      return;
    B.Kind = Check::Element;
  }
  report(B);
}

bool Judge::isHandedOver(const Value &V, const Region &Rep) const {
  bool CameAndWent =
      Rep.Adopted && V.is(Value::Taken) && V.To->Root->K == Node::Fresh;
  if (!(CameAndWent || isTakenFromOwner(V, Rep, true)) || exposesRepClass(V))
    return false;
  Region Client;
  Client.K = Region::Client;
  // The escape does not say which way out of the function followed it.
  return none_of(Situations,
                 [&](const Situation &S) { return S.hasRival(V, Client); }) &&
         any_of(Situations,
                [&](const Situation &S) { return !S.staleAlias(V, Rep); });
}

/// Whether single paths have the last word on the sharing that \p B, from the
/// summary, suggests: those of this function, or of the method that does it.
bool Judge::isSettledByPaths(const Breach &B) const {
  if (Paths)
    return Paths->Covered.covers(B.Crossing);
  for (const Step *S = B.Crossing; S->Inner && !S->FromArgument; S = S->Inner)
    if (const Flow::Routine *Callee =
            Shared.Explored.Program.find(S->Inner->In))
      if (const Exploration *Its = Shared.Explored.find(*Callee))
        return Its->Covered.covers(S->Inner);
  return false;
}

void Judge::report(Breach B) {
  if (!B.Crossing)
    return;
  bool IsSharing = B.Kind == Check::Shared;
  bool IsOptional = B.Kind == Check::Opaque || B.Kind == Check::Element;
  if (!OnPaths) {
    if (IsSharing && isSettledByPaths(B))
      return;
    Leaks |= !IsSharing && !IsOptional;
  } else {
    // Of other leaks, paths add only those that need two owners to be one.
    if ((!IsSharing && (Leaks || IsOptional)) ||
        !Reported.insert({B.Crossing->At, innermost(B.Crossing)->At}).second)
      return;
    if (Judged && !Judged->Given.Same.empty()) {
      auto [Later, Earlier] = Judged->Given.Same.front();
      B.Alias = Later->Var && Later->Var == R.F->self() ? Earlier : Later;
    }
  }
  Shares |= IsSharing;
  Shared.Out.report(R, B);
}

/// Whether \p F merely calls a closure, which answers for itself.
static bool forwardsToClosure(const Function &F) {
  return F.Purpose == Function::Model &&
         any_of(F.Parent->Fields,
                [](const Field *Held) { return Held->Embedded; });
}

void checkReferences(const Flow &Program, std::vector<Finding> &Findings) {
  const Roles &Who = Program.Who;
  Links Linked(Program);
  Facts Known(Program);
  Explorations Explored(Program, Linked, Known);
  Known.finish(Explored);
  Court Shared{Who, Explored, Known, Explainer(Who, Findings), Findings, {}};
  for (const Flow::Routine *R : Program.routines())
    if (!R->Inside.empty() && R->F->Purpose != Function::Model)
      Judge(Shared, *R,
            Who.isInterface(*R->F) ||
                (R->F->Parent && R->F->Parent->isOwner() &&
                 Shared.Known.isGivenAway(R->F)))
          .run();

  for (size_t I = 0; I < Shared.Escaped.size(); ++I)
    for (const Function *Method : Shared.Escaped[I]->Methods)
      if (const Flow::Routine *R = Program.find(Method))
        if (!R->Inside.empty() && Who.isCallableByClients(*Method) &&
            Method->Purpose != Function::Constructor &&
            Method->Purpose != Function::Copier && !forwardsToClosure(*Method))
          Judge(Shared, *R, true).run();
}

} // namespace confine::analysis
