//===- References.cpp - The rules on results, arguments and updates -------===//
//
// Section 11 constrains every field update, argument and result. Here they are
// constrained only where client code takes over: at a call to it, and on return
// to it. In between, island code may lend rep to helpers and move it about.
//
//===----------------------------------------------------------------------===//

#include "Explain.h"
#include "FlowRules.h"
#include "Transfer.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/SetVector.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {
namespace {

struct Court {
  const Roles &Who;
  Facts Known;
  Explainer Out;
  std::vector<Finding> &Findings;
  /// The hidden classes whose objects clients get, and whose methods they can
  /// therefore call.
  SmallSetVector<const Class *, 8> Escaped;
};

class Judge {
public:
  Judge(Court &Shared, const Flow::Routine &R, bool IsInterface)
      : Shared(Shared), Who(Shared.Who), Known(Shared.Known), R(R),
        IsInterface(IsInterface) {}

  void run() {
    const Summary &S = R.Does;
    for (const Snapshot &Exit : S.Exits)
      consider(Exit);
    if (S.Exits.empty())
      consider(S.Ever);
    else if (!S.AtClientCalls.Cells.empty())
      consider(S.AtClientCalls);

    for (const Escape &E : S.Escapes)
      checkEscape(E);
    // What a function stores is for its callers to finish, and to answer for.
    if (IsInterface || !R.IsCalled)
      for (const Situation &Now : Situations)
        for (const Edge &E : Now.Edges)
          checkEdge(Now, E);
  }

private:
  void consider(const Snapshot &Heap) {
    Regions Of(Who, Known, R, IsInterface, Heap);
    Values GivenOut;
    if (IsInterface)
      append_range(GivenOut, Heap.Result);
    for (const Escape &E : R.Does.Escapes)
      if (E.K == Escape::ToClient && E.What.To->K == Node::Fresh &&
          Of.origin(E.What.To).K == Region::Local && reachesClient(Of, E))
        GivenOut.push_back(E.What);
    // While client code runs, an owner in a local variable is alive as well.
    if (&Heap == &R.Does.AtClientCalls)
      for (const Cell &C : Heap.Cells)
        if (C.Slot->Root->K == Node::Fresh &&
            Of.isHomeOwner(C.Slot->Root->Ty.target()) &&
            !C.Slot->Root->Ty.Of->isRep() &&
            Of.origin(C.Slot->Root).K == Region::Local &&
            any_of(C.Content, [&](const Value &V) {
              return !V.is(Value::Taken) &&
                     (V.To->isInput() || isHeldToTheEnd(C.Slot, V));
            }))
          GivenOut.push_back({C.Slot->Root, C.Content.front().Trace});
    Situations.emplace_back(std::move(Of), Known, GivenOut);
  }

  bool isHeldToTheEnd(const Node *Slot, const Value &V) const {
    return all_of(R.Does.Exits, [&](const Snapshot &Exit) {
      const Cell *C = Exit.find(Slot);
      return !C || any_of(C->Content,
                          [&V](const Value &Last) { return Last.To == V.To; });
    });
  }

  /// Whether the dynamic call on \p Receiver can only run the island's code.
  bool isOwnCode(const Regions &Of, Node *Receiver) const {
    if (Receiver->K == Node::Member || Receiver->Root->K == Node::Fresh)
      return true;
    Region Is = Of.origin(Receiver);
    if (Is.K == Region::Lent)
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

  bool reachesClient(const Regions &Of, const Escape &E) const {
    if (!E.Receiver)
      return true;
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

  void markEscaped(const Class *C) {
    if (!C || !C->Hidden || C->isRep() || !Shared.Escaped.insert(C))
      return;
    for (const Class *Base : C->Bases)
      markEscaped(Base);
    for (const Field *F : C->Fields)
      if (F->Embedded)
        markEscaped(F->Ty.Of);
  }

  void markEscaped(const Regions &Of, const Value &V) {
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
  Region repRegion(const Regions &Of, const Value &V) const {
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

  bool exposesRepClass(const Value &V) const {
    return Who.exposedRep(V.To->Ty.Of, R.Inside, false);
  }

  void checkEscape(const Escape &E) {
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
    Shared.Out.report(R, B);
  }

  bool isHandedOver(const Value &V, const Region &Rep) const {
    if (!isTakenFromOwner(V, Rep, true) || exposesRepClass(V))
      return false;
    Region Client;
    Client.K = Region::Client;
    // The escape does not say which way out of the function followed it.
    return none_of(Situations,
                   [&](const Situation &S) { return S.hasRival(V, Client); }) &&
           any_of(Situations,
                  [&](const Situation &S) { return !S.staleAlias(V, Rep); });
  }

  static StringRef nameOf(const Node *Slot) {
    for (const Node *Up = Slot; Up; Up = Up->Parent)
      if (Up->Field && !Up->Field->Parent->Library)
        return Up->Field->display();
    return "";
  }

  void checkEdge(const Situation &Now, const Edge &E) {
    const Region &Holder = E.Holder;
    if (Holder.K == Region::Allowed || Holder.K == Region::Lent)
      return;
    if (Holder.isOutside())
      markEscaped(Now.Of, E.What);
    if (Holder.K == Region::Rep && E.Slot == E.FirstSlot) {
      checkCapture(Now, E);
      checkForeignOwner(Now, E);
    }
    Region Rep = repRegion(Now.Of, E.What);
    if (Rep.K != Region::Rep || Holder.K == Region::View)
      return;
    if (Holder.K == Region::Rep || Holder.K == Region::Inherited)
      checkKeptInIsland(Now, E, Rep);
    else if (Holder.K != Region::Foreign || !Rep.Loose)
      checkGivenOut(Now, E, Rep);
  }

  /// Reports \p B unless it is a completed transfer.
  void reportUnlessTransfer(const Situation &Now, const Edge &E, Breach B) {
    bool ToClient = !E.Holder.isInIsland();
    if (isTakenFromOwner(E.What, B.Rep, ToClient) &&
        !(ToClient && exposesRepClass(E.What)) &&
        !Now.hasRival(E.What, E.Holder)) {
      B.StillHeldBy = Now.staleAlias(E.What, B.Rep);
      if (!B.StillHeldBy) {
        const Field *Back =
            ToClient ? nullptr : Now.staleBackPointer(E.What, E.Holder);
        if (!Back)
          return;
        B.How = Fault::ForeignOwner;
        B.Target = Back->display();
      }
    }
    Shared.Out.report(R, B);
  }

  void checkGivenOut(const Situation &Now, const Edge &E, const Region &Rep) {
    // An owner that is also rep is public to the island that holds it.
    const Class *C = E.What.To->Ty.target();
    if (!E.FirstSlot && !Rep.Entry && C && C->isOwner() && R.F->Parent &&
        C->isSubclassOf(R.F->Parent))
      return;

    // An object can be given out first and get the rep afterwards.
    bool IsLate = E.FirstSlot && E.What.Trace->Number > E.First.Trace->Number;
    Breach B{Check::Store, Fault::StoredInClient,
             E.What,       IsLate ? E.What.Trace : E.First.Trace,
             Rep,          nameOf(E.FirstSlot)};
    if (E.Holder.K == Region::Public && !E.What.is(Value::Element)) {
      reportPublicField(E.Holder.Via, Rep, E.What.Trace);
      return;
    }
    if (!E.FirstSlot) {
      bool IsResult = E.First.Trace->K == Note::Returned;
      B.Kind = IsResult ? Check::Return : Check::Argument;
      B.How = IsResult ? Fault::Returned : Fault::PassedToClient;
      B.Target = E.First.Trace->What->display();
    } else if (const Node *Root = E.FirstSlot->Root; Root->K == Node::Global) {
      B.How = Fault::StoredInGlobal;
      B.Target = Root->Var->display();
    } else if (Root->K == Node::Parameter && isOutParameter(E.FirstSlot)) {
      B.Kind = Check::Return;
      B.How = Fault::OutParameter;
      B.Target = Root->Var->display();
    }
    if (E.What.is(Value::Element) || E.First.is(Value::Element)) {
      if (Rep.Loose)
        return;
      B.Kind = Check::Element;
    }
    reportUnlessTransfer(Now, E, B);
  }

  /// Whether \p Slot is part of a plain value that the caller passed to be
  /// filled, and not of an object with behaviour of its own.
  static bool isOutParameter(const Node *Slot) {
    if (Slot->Root->Var->K == Variable::Self)
      return false;
    for (const Node *Up = Slot; Up; Up = Up->Parent)
      if (Up->Field && !Up->Field->Parent->Library &&
          Up->Field->Visibility != Access::Public)
        return false;
    return true;
  }

  void reportPublicField(const Field *F, const Region &Rep, const Step *Store) {
    if (Store->In->Allowed || R.F->System)
      return;
    Shared.Findings.push_back(
        {Check::Field,
         Fault::PublicField,
         F->At,
         nullptr,
         Rep.owner() ? Rep.owner() : F->Parent,
         F,
         F->display().str(),
         F->display().str(),
         {{Note::Stored, Store->At->At, F->display().str()}}});
  }

  /// Whether \p Rep belongs to a class that \p Subclass is derived from.
  bool isRepOfBase(const Value &V, const Region &Rep,
                   const Class *Subclass) const {
    const Class *Owner = Rep.owner();
    const Class *C = V.To->Ty.target();
    return (Owner && Owner != Subclass && Owner->isOwner() &&
            Subclass->isSubclassOf(Owner)) ||
           (C && C->isRep() && Who.isHeldAbove(C, Subclass));
  }

  /// A node that stands for a chain of owners may be two of them, unless a
  /// callee stored \p V within one.
  static bool mayBeTwoOwners(const Node *Owner, const Value &V) {
    return Owner && Owner->Folded && Owner->K == Node::Target &&
           !Owner->Ty.Owned && (!V.Trace->Inner || V.is(Value::Crossed));
  }

  void checkKeptInIsland(const Situation &Now, const Edge &E,
                         const Region &Rep) {
    const Region &Holder = E.Holder;
    if (E.What.is(Value::Element))
      return;
    Breach B{Check::Shared, Fault::SharedRep,   E.What, E.First.Trace,
             Rep,           nameOf(E.FirstSlot)};
    bool MayDiffer = !Rep.Adopted && mayBeTwoOwners(Rep.Island, E.First);
    if (!Now.Of.isSameIsland(Rep, Holder) || MayDiffer) {
      reportUnlessTransfer(Now, E, B);
      return;
    }
    if (!Holder.Entry)
      return;
    B.Target = Holder.Entry->Field->display();
    if (Holder.K == Region::Inherited) {
      B.Kind = Check::Inherit;
      B.How = Fault::StoredInBase;
      if (Known.isGivenAway(Holder.Entry->Field))
        Shared.Out.report(R, B);
    } else if (isRepOfBase(E.What, Rep, Holder.owner()) &&
               (!E.What.is(Value::Taken) || exposesRepClass(E.What))) {
      B.Kind = Check::Store;
      B.How = Fault::StoredInSubclass;
      Shared.Out.report(R, B);
    }
  }

  void checkCapture(const Situation &Now, const Edge &E) {
    Node *To = E.What.To;
    Region From = Now.Of.origin(To);
    if (!From.isOutside() || From.IsOwnOwner || E.What.is(Value::Taken) ||
        !Now.Of.owns(E.Holder, E.What) || To == E.Holder.Island)
      return;
    if (To->Root->Receiver && (To->Root->Receiver->Var == R.F->self() ||
                               isOwnCode(Now.Of, To->Root->Receiver)))
      return;
    Region Becomes = E.Holder;
    if (const Field *Mark = E.Holder.MarkedBy) {
      Becomes.Via = Mark;
      Becomes.Why =
          Mark->M == Field::Freed ? Note::FreedField : Note::MarkedField;
    }
    Shared.Out.report(R, {Check::Capture, Fault::Captured, E.What, E.What.Trace,
                          Becomes, nameOf(E.Slot)});
  }

  void checkForeignOwner(const Situation &Now, const Edge &E) {
    const Node *Slot = E.Slot;
    while (Slot && (!Slot->Field || Slot->Field->Parent->Library))
      Slot = Slot->Parent;
    if (!Slot || Slot->Field->Parent->isOwner())
      return;
    // The field may be one that the rep inherits.
    const Class *Object = Slot->Parent->Ty.target();
    if (!Slot->Field->Parent->isRep() &&
        !(Object && Object->isRep() && !Object->isOwner() &&
          Now.Of.isHomeOwner(Slot->Field->Ty.target())))
      return;
    Node *To = E.What.To;
    if (!Now.Of.isHomeOwner(To->Ty.target()) &&
        !Now.Of.isHomeOwner(Slot->Field->Ty.target()))
      return;
    Region From = Now.Of.origin(To);
    if (From.K == Region::Rep || (Now.Of.isOwnerOf(To, E.Holder) &&
                                  !mayBeTwoOwners(E.Holder.Island, E.What)))
      return;
    // Code that does not know its island cannot tell which owner is its own.
    if (!E.Holder.Island && To->K == Node::Parameter)
      return;
    Shared.Out.report(R, {Check::Shared, Fault::ForeignOwner, E.What,
                          E.What.Trace, E.Holder, Slot->Field->display()});
  }

  Court &Shared;
  const Roles &Who;
  const Facts &Known;
  const Flow::Routine &R;
  bool IsInterface;
  std::vector<Situation> Situations;
};

/// Whether \p F merely calls a closure, which answers for itself.
bool forwardsToClosure(const Function &F) {
  return F.Purpose == Function::Model &&
         any_of(F.Parent->Fields,
                [](const Field *Held) { return Held->Embedded; });
}

} // namespace

void checkReferences(const Flow &Program, std::vector<Finding> &Findings) {
  const Roles &Who = Program.Who;
  Court Shared{Who, Facts(Program), Explainer(Who, Findings), Findings, {}};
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
