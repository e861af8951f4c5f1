//===- Projection.cpp - From a behavior to its summary --------------------===//

#include "PointsTo/Projection.h"
#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/SetVector.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {
namespace {

class Projection {
public:
  Projection(const Routine &R, ObjectGraph &Objects)
      : Does(R.Does), Objects(Objects), IsInterface(R.IsInterface),
        IsCalledAtHome(any_of(R.Callers,
                              [&R](const Routine *Caller) {
                                return Caller->Inside.overlaps(R.Inside);
                              })),
        Finishes(R.IsInterface ? Home() : R.Inside) {}

  Summary run() {
    for (const Cell &C : Does.Ever.Cells)
      ByRoot[C.Slot->Root].push_back(&C);
    nameRoots();
    for (const Cell &C : Does.Ever.Cells)
      if (isKept(C))
        addUpdate(C);
    Out.Result = rename(Does.AtExit.Result);
    for (const Escape &E : Does.Escapes)
      addEscape(E);
    for (const Effect &E : Does.Effects)
      addEffect(E);
    copy_if(Does.Locked, std::back_inserter(Out.Locked), isNameable);
    copy_if(Does.Unlocked, std::back_inserter(Out.Unlocked), isNameable);
    for (AbstractObject *Lock :
         concat<AbstractObject *>(Out.Locked, Out.Unlocked))
      need(Lock);

    for (auto &Entry : Updates)
      Out.Updates.push_back(std::move(Entry.second));
    llvm::sort(Out.Updates, [](const auto &A, const auto &B) {
      return A.Slot->Id < B.Slot->Id;
    });
    Out.Objects.assign(Needed.begin(), Needed.end());
    llvm::sort(Out.Objects, [](auto *A, auto *B) { return A->Id < B->Id; });
    Out.NumMany =
        count_if(Out.Objects, [](auto *O) { return O->Many || O->Array; });
    Out.Returns = !Does.Returns.empty();
    Out.IsPartial = Does.IsPartial;
    Out.Throws = Does.Throws;
    Out.RunsClientCode = Does.RunsClientCode;
    return std::move(Out);
  }

private:
  /// Whether \p O means the same to every caller without being renamed.
  static bool isNameable(const AbstractObject *O) {
    return O->Root->K == AbstractObject::Parameter ||
           O->Root->K == AbstractObject::Global;
  }

  /// Whether callers must know what happens to \p O.
  bool concernsCaller(const AbstractObject *O) const {
    if (O->Root->K == AbstractObject::Parameter || Names.count(O->Root))
      return true;
    if (Finishes.empty() || !O->isInput())
      return false;
    for (const AbstractObject *Up = O; Up; Up = Up->Parent)
      if ((Up->Field && isShielded(*Up->Field)) ||
          (Up->Ty.Of && Up->Ty.Of->isRep()))
        return true;
    return false;
  }

  bool leadsToCaller(const Cell &C) const {
    return any_of(C.Content, [this](const Reference &R) {
      return concernsCaller(R.To) || isNewRep(R.To);
    });
  }

  /// Only a caller may know whether such an object is in the wrong hands.
  bool isNewRep(const AbstractObject *O) const {
    return O->Root->Exact && O->Root->Ty.Of->isRep();
  }

  bool isKept(const Cell &C) const {
    return concernsCaller(C.Slot) || (C.Slot->isInput() && leadsToCaller(C));
  }

  /// Gives the root of \p O a name that callers can use, if it has none.
  void name(const AbstractObject *O, const AbstractObject *Holder) {
    AbstractObject *Root = O->Root;
    if (isNameable(Root) || Names.count(Root))
      return;
    AbstractObject Model;
    Model.K = Root->isInput() ? Root->K : AbstractObject::Fresh;
    Model.Ty = Root->Ty;
    Model.Site = Root->Site;
    Model.Exact = Root->Exact;
    Model.Depth = Holder ? Holder->Depth + 1 : 0;
    AbstractObject *Name = Objects.representative(Holder, Model);
    Name->Many |= Root->Many || !Taken.insert(Name).second;
    Name->Array |= Root->Array;
    Name->Published |= Root->Published;
    if (Root->FilledBy)
      Name->FilledBy = Root->FilledBy;
    if (Root->Receiver && isNameable(Root->Receiver) &&
        Root->Receiver->Id < Name->Id)
      Name->Receiver = Root->Receiver;
    Names[Root] = Name;
    Pending.push_back(Root);
  }

  void nameContent(const Cell &C) {
    for (const Reference &R : C.Content)
      if (!isNameable(R.To) && !Names.count(R.To->Root))
        name(R.To, rename(C.Slot));
  }

  /// Names all that the named roots hold, nearest first.
  void nameBelow() {
    for (; Done < Pending.size(); ++Done)
      for (const Cell *C : ByRoot.lookup(Pending[Done]))
        nameContent(*C);
  }

  /// Whether the new object \p Root holds anything of the caller's.
  bool holdsCallers(const AbstractObject *Root) const {
    SmallSetVector<const AbstractObject *, 8> Reached;
    Reached.insert(Root);
    for (unsigned I = 0; I < Reached.size(); ++I)
      if (auto It = ByRoot.find(Reached[I]); It != ByRoot.end())
        for (const Cell *C : It->second) {
          if (leadsToCaller(*C))
            return true;
          for (const Reference &R : C->Content)
            if (!R.To->isInput())
              Reached.insert(R.To->Root);
        }
    return false;
  }

  void nameRoots() {
    for (const Reference &R : Does.AtExit.Result)
      name(R.To, nullptr);
    for (const Cell &C : Does.Ever.Cells)
      if (isNameable(C.Slot) && concernsCaller(C.Slot))
        nameContent(C);
    nameBelow();

    auto NameIfItMatters = [this](AbstractObject *O, const AbstractObject *By) {
      if (!O->isInput() && !Names.count(O->Root) &&
          (isNewRep(O) || holdsCallers(O->Root)))
        name(O, By);
    };
    for (const Escape &E : Does.Escapes)
      if (E.K == Escape::Thrown)
        name(E.What.To, Objects.variable(&Exceptions));
      else if (E.K == Escape::ToClient || E.K == Escape::ToKeeper)
        NameIfItMatters(E.What.To, Objects.variable(&Strays));
    for (const Cell &C : Does.AtClientCalls.Cells)
      if (const Class *Of = C.Slot->Root->Ty.target();
          Of && Of->isOwner() && Finishes.covers(Of))
        NameIfItMatters(C.Slot, Objects.variable(&Strays));
    for (const Cell &C : Does.Ever.Cells) {
      if (!C.Slot->isInput())
        continue;
      for (const Reference &R : C.Content)
        NameIfItMatters(R.To, Objects.variable(&Strays));
      if (isKept(C)) {
        name(C.Slot, Objects.variable(&Strays));
        nameContent(C);
      }
    }
    nameBelow();
  }

  void need(AbstractObject *O) {
    if (!O || !Needed.insert(O))
      return;
    need(O->Parent);
    need(O->Receiver);
    for (AbstractObject *Source : O->Sources)
      need(Source);
  }

  AbstractObject *rename(AbstractObject *O) {
    if (isNameable(O))
      return O;
    if (!O->Parent) {
      name(O, Objects.variable(&Strays));
      return Names[O];
    }
    if (AbstractObject *Known = Renamed.lookup(O))
      return Known;
    AbstractObject *New = nullptr;
    if (O->K == AbstractObject::Folded) {
      New = Renamed[O] = rename(O->Sources.front())->Storage;
      for (size_t I = 1; I < O->Sources.size(); ++I)
        rename(O->Sources[I]);
    } else if (O->K == AbstractObject::Member) {
      New = Objects.member(rename(O->Parent), O->Field);
    } else {
      New = Objects.target(rename(O->Parent)->Storage, O->Ty);
    }
    New->Array |= O->Array;
    return Renamed[O] = New;
  }

  References rename(ArrayRef<Reference> Set) {
    References Shown;
    for (Reference R : Set) {
      R.To = rename(R.To);
      Shown.push_back(R);
    }
    normalize(Shown);
    for (const Reference &R : Shown)
      need(R.To);
    return Shown;
  }

  void addUpdate(const Cell &Ever) {
    const Cell *AtExit = Does.AtExit.find(Ever.Slot);
    const Cell *AtCalls = Does.AtClientCalls.find(Ever.Slot);
    AbstractObject *Slot = rename(Ever.Slot)->Storage;
    need(Slot);
    Summary::Update &U = Updates[Slot];
    U.Slot = Slot;
    auto Add = [&](References &Into, ArrayRef<Reference> Set) {
      join(Into, rename(Set));
      for (const Reference &R : Into)
        need(R.To);
    };
    if (AtExit) {
      Add(U.AtExit, AtExit->Content);
      U.Overwritten = AtExit->Overwritten;
      U.Disturbed |= AtExit->Disturbed;
    }
    if (AtCalls) {
      Add(U.AtClientCalls, AtCalls->Content);
      U.IsEmptiedForClients = AtCalls->Overwritten == AllPaths;
    }
    // A store of a stale reference counts even if a later one hides it.
    References Undone;
    for (const Reference &R : Ever.Content)
      if (R.is(Reference::Stale) || !AtExit ||
          none_of(AtExit->Content, [&R](const Reference &Last) {
            return Last.To == R.To || Last.To == R.To->Storage;
          }))
        Undone.push_back(R);
    Add(U.Meanwhile, Undone);
    for (References *Set : {&U.AtExit, &U.AtClientCalls})
      for (Reference &R : *Set)
        R.Flags &= ~Reference::Stale;
  }

  void addEscape(Escape E) {
    if (!concernsCaller(E.What.To))
      return;
    E.What.To = rename(E.What.To);
    if (E.Receiver)
      E.Receiver = rename(E.Receiver);
    need(E.What.To);
    need(E.Receiver);
    Out.add(E);
  }

  void addEffect(Effect E) {
    if (E.What.To->Root->K != AbstractObject::Parameter ||
        E.Does == Action::Read)
      return;
    // What an owner does under its own lock says nothing of its callers' locks.
    if (IsInterface && E.What.To->Owner && !E.Locks.empty()) {
      if (!E.isRelease())
        return;
      E.Locks.clear();
    }
    if (!E.isRelease()) {
      // A method of an interface answers for its own island, so other islands
      // need to know only that the owner changes.
      constexpr unsigned MaxDepth = 2;
      while (IsInterface && !IsCalledAtHome && E.What.To->Owner) {
        E.Does = Action::Write;
        E.What.To = E.What.To->Owner;
      }
      if (E.What.To->Depth > MaxDepth)
        return;
      E.When = {};
    }
    if (E.When.Tested && !isNameable(E.When.Tested))
      E.When = {};
    erase_if(E.Locks, [](auto *Lock) { return !isNameable(Lock); });
    need(E.What.To);
    need(E.When.Tested);
    for (AbstractObject *Lock : E.Locks)
      need(Lock);
    join(Out.Effects, E);
  }

  /// These stand in for the holders of what is thrown, and of what no slot of
  /// the caller holds.
  static inline const Variable Exceptions;
  static inline const Variable Strays;

  const Behavior &Does;
  ObjectGraph &Objects;
  bool IsInterface;
  bool IsCalledAtHome;
  /// The islands in which its callers answer for what it stores.
  Home Finishes;
  Summary Out;
  SmallDenseMap<const AbstractObject *, SmallVector<const Cell *, 2>> ByRoot;
  /// The representative of each root that callers get to know.
  SmallDenseMap<const AbstractObject *, AbstractObject *> Names;
  SmallPtrSet<const AbstractObject *, 8> Taken;
  SmallVector<const AbstractObject *, 8> Pending;
  size_t Done = 0;
  SmallDenseMap<const AbstractObject *, AbstractObject *> Renamed;
  SmallMapVector<AbstractObject *, Summary::Update, 4> Updates;
  SmallSetVector<AbstractObject *, 16> Needed;
};

} // namespace

Summary project(const Routine &R, ObjectGraph &Objects) {
  return Projection(R, Objects).run();
}

} // namespace confine::analysis
