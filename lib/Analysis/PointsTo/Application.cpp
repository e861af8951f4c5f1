//===- Application.cpp - Applying a summary at a call ---------------------===//
//
// Each object of the callee is first mapped to its image, the references that
// it stands for in the caller, by walking the same path from the arguments.
// Only then is the heap changed.
//
//===----------------------------------------------------------------------===//

#include "PointsTo/Application.h"
#include "llvm/ADT/SmallPtrSet.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {
namespace {

using Update = Summary::Update;

class Application {
public:
  Application(const Summary &S, const CallSite &Call, Heap &Mem, Recorder &Log)
      : S(S), Call(Call), Mem(Mem), Log(Log), Images(S.Objects.size()),
        Times(S.Objects.size()) {
    if (!S.Objects.empty())
      Indices.resize(S.Objects.back()->Id + 1);
    for (size_t I = 0; I < S.Objects.size(); ++I)
      Indices[S.Objects[I]->Id] = I + 1;
  }

  References run() {
    // A callback may write to a slot before the callee reads it.
    if (S.RunsClientCode)
      Mem.disturbSlots();
    mapObjects();
    for (const Effect &E : S.Effects)
      replay(E);

    if (S.RunsClientCode || !S.Escapes.empty()) {
      State Before = Mem.Now;
      for (const Update &U : S.Updates)
        if (U.IsEmptiedForClients && Heap::isDefinite(image(U.Slot)))
          erase(U);
      for (const Update &U : S.Updates)
        put(U, U.AtClientCalls, &Heap::add);
      for (const Escape &Way : S.Escapes)
        replay(Way);
      if (S.RunsClientCode)
        Log.runClientCode();
      Mem.Now = Before;
    }
    if (S.RunsClientCode)
      Mem.disturbAll();
    for (const Update &U : S.Updates)
      put(U, U.Meanwhile, &Heap::remember);
    applyExit();
    applyLocks();
    return translate(S.Result, Note::Returned);
  }

private:
  /// Past the end if \p O is new: a recursive callee may have gained objects
  /// since its summary was made.
  size_t indexOf(const AbstractObject *O) const {
    return O->Id < Indices.size() && Indices[O->Id] ? Indices[O->Id] - 1
                                                    : Images.size();
  }

  References &image(const AbstractObject *O) {
    size_t Index = indexOf(O);
    return Index < Images.size() ? Images[Index] : Nothing;
  }

  size_t positionOf(const Variable *Param) const {
    return find(Call.Callee.Params, Param) - Call.Callee.Params.begin();
  }

  References mapRoot(AbstractObject *O) {
    if (O->K == AbstractObject::Global)
      return {{Mem.Objects.variable(O->Var)}};
    if (O->K == AbstractObject::Parameter) {
      size_t Position = positionOf(O->Var);
      return Position < Call.Arguments.size() ? Call.Arguments[Position]
                                              : References();
    }
    AbstractObject *Made = Mem.Objects.made(&Call.At, O, *O);
    if (O->FilledBy) {
      Made->FilledBy = O->FilledBy;
      Mem.publish(Made);
    }
    if (O->Receiver && image(O->Receiver).size() == 1 &&
        image(O->Receiver)[0].To->Id < Made->Id)
      Made->Receiver = image(O->Receiver)[0].To;
    return {{Made}};
  }

  References mapTarget(const AbstractObject *O) {
    const References &Slots = image(O->Parent);
    // The callee read what others put in its new object.
    if (!O->isInput() && !O->Ty.Owned)
      for (const Reference &Slot : Slots)
        Mem.publish(Slot.To);
    References Read = Mem.load(Slots, O->Ty);
    // The callee took its slots to be distinct. Where they are not, the read
    // may also see what it wrote through another.
    for (const Reference &Slot : Slots)
      if (auto It = Writers.find(Slot.To->Storage); It != Writers.end())
        for (const Update *U : It->second)
          if (U->Slot != O->Parent) {
            for (const References *Set : {&U->AtExit, &U->Meanwhile})
              for (const Reference &Written : *Set)
                append_range(Read, image(Written.To));
          }
    return Read;
  }

  /// Whether mapping the object at \p Index again could add to its image.
  bool isOutdated(size_t Index) {
    const AbstractObject *O = S.Objects[Index];
    auto HasGrown = [&](const AbstractObject *From) {
      size_t Its = indexOf(From);
      return Its < Images.size() && Times[Its].Grown > Times[Index].Mapped;
    };
    if (O->K == AbstractObject::Folded)
      return any_of(O->Sources, HasGrown);
    if (O->K != AbstractObject::Target)
      return O->Parent && HasGrown(O->Parent);
    return HasGrown(O->Parent) ||
           Times[Index].Publications != Mem.publications() ||
           any_of(image(O->Parent), [this](const Reference &Slot) {
             return Writers.count(Slot.To->Storage);
           });
  }

  bool mapObject(AbstractObject *O, References &Image) {
    References Found;
    if (O->K == AbstractObject::Member)
      Found = Mem.members(image(O->Parent), O->Field);
    else if (O->K == AbstractObject::Target)
      Found = mapTarget(O);
    else if (O->K == AbstractObject::Folded)
      for (const AbstractObject *Source : O->Sources)
        append_range(Found, image(Source));
    else
      Found = mapRoot(O);
    Mem.spend(Found.size() + 1);
    if (O->Array)
      for (const Reference &R : Found)
        Mem.Objects.index(R.To, O->Ty);
    if (Found.empty())
      return false;
    References Before = Image;
    if (!join(Image, Found))
      return false;
    Mem.narrow(Image);
    return Image != Before;
  }

  /// Returns whether two slots of the callee, one of them written, may be one.
  bool findWriters() {
    Writers.clear();
    for (const Update &U : S.Updates)
      if (!U.AtExit.empty() || !U.Meanwhile.empty())
        for (const Reference &Slot : image(U.Slot))
          Writers[Slot.To->Storage].push_back(&U);
    if (Writers.empty())
      return false;
    return any_of(S.Objects, [this](const AbstractObject *O) {
      return O->K == AbstractObject::Target &&
             any_of(image(O->Parent), [&](const Reference &Slot) {
               auto It = Writers.find(Slot.To->Storage);
               return It != Writers.end() && (It->second.size() > 1 ||
                                              It->second[0]->Slot != O->Parent);
             });
    });
  }

  void mapObjects() {
    bool IsCyclic = any_of(S.Objects, [](const AbstractObject *O) {
      return O->K == AbstractObject::Folded;
    });
    for (bool IsFirst = true; !Mem.isExhausted(); IsFirst = false) {
      bool Changed = false;
      for (size_t I = 0; I < Images.size(); ++I) {
        if (!IsFirst && !isOutdated(I)) {
          Mem.spend(Images[I].size() + 1);
          continue;
        }
        Times[I].Mapped = ++Clock;
        Times[I].Publications = Mem.publications();
        if (mapObject(S.Objects[I], Images[I])) {
          Times[I].Grown = ++Clock;
          Changed = true;
        }
      }
      if (!Changed || (!findWriters() && !IsCyclic))
        return;
    }
  }

  /// What the callee's letting go of \p Inner means for \p Outer, its image.
  Hold holdOf(const Reference &Inner, const Reference &Outer) {
    if (Inner.Source == Hold::Held || Outer.isTaken())
      return Outer.Source;
    if (!Inner.To->isInput())
      return Inner.Source;
    bool IsLost = false;
    bool IsSure = true;
    bool IsFirst = true;
    for (const AbstractObject *Up = Inner.To; Up; Up = Up->Parent) {
      const Update *U =
          Up->K == AbstractObject::Target ? S.find(Up->Parent) : nullptr;
      if (!U || U->Overwritten == NoPaths ||
          (Inner.Source == Hold::Cut && Up != Up->FirstTarget))
        continue;
      // A slot of the caller's own, such as a local variable, lets go of
      // nothing.
      const References &Slots = image(U->Slot);
      const auto *From = find_if(Slots, [&](const Reference &Slot) {
        const AbstractObject *Its = Slot.To->Storage;
        if (!Outer.To->isInput())
          return Up->Ty.Owned && Its->isInput();
        return Its->isInput() && Its->Initial &&
               Outer.To->isUnder(Its->Initial);
      });
      IsLost |= From != Slots.end();
      IsSure &= From != Slots.end() && (Slots.size() == 1 || Up->Ty.Owned);
      IsFirst &= IsSure && Heap::isDefinite(Slots) && !From->To->FirstTarget &&
                 Outer.To->isInput();
    }
    if (!IsLost)
      // A local owner may give up what it has made.
      return Inner.To->Owner && !Outer.To->isInput() ? Hold::Doubtful
                                                     : Outer.Source;
    if (!IsSure)
      return Hold::Doubtful;
    return IsFirst ? Inner.Source : std::min(Inner.Source, Hold::Taken);
  }

  /// Whether the callee got \p O without learning whose it is.
  static bool isArgument(const AbstractObject *O) {
    return O->Root->K == AbstractObject::Parameter && !O->Owner;
  }

  /// Whether \p Outer lies behind an image of the callee's \p Owner.
  bool isOwnedBy(const AbstractObject *Owner, const Reference &Outer) {
    return Owner && any_of(image(Owner), [&Outer](const Reference &Each) {
             return Each.To->Storage == Outer.To->Owner;
           });
  }

  References translate(ArrayRef<Reference> Set, Note::Kind How) {
    References Mapped;
    if (Mem.isExhausted())
      return Mapped;
    for (const Reference &Inner : Set)
      for (const Reference &Outer : image(Inner.To)) {
        Reference R = Outer.derive(Outer.To);
        R.Flags |= Inner.Flags & (Reference::ReadOnly | Reference::Owned |
                                  Reference::Iterator | Reference::Uncertain);
        R.Flags |= (Inner.Flags | Outer.Flags) & Reference::Item;
        if (!Outer.isTaken())
          R.Flags |= Inner.Flags & Reference::Stale;
        // What the callee's client chose, the caller may have chosen itself.
        if (Call.Caller.Generic)
          R.Flags |= Inner.Flags & Reference::Element;
        bool IsArgument = isArgument(Inner.To);
        // What the caller has put in an owner is not the callee's to answer
        // for.
        if ((Call.IsInterface || Inner.is(Reference::Vouched)) &&
            How == Note::Passed &&
            (!Inner.To->isInput() || isOwnedBy(Inner.To->Owner, Outer)))
          R.Flags |= Reference::Vouched;
        R.Source = holdOf(Inner, Outer);
        R.Trace = Log.step({How, IsArgument, 0, &Call.At, &Call.Caller,
                            &Call.Callee, Outer.Trace, Inner.Trace});
        Mapped.push_back(R);
      }
    return Mapped;
  }

  /// Puts the image of \p Content into each slot that \p U stands for.
  void put(const Update &U, ArrayRef<Reference> Content,
           void (Heap::*Put)(AbstractObject *, ArrayRef<Reference>)) {
    const References &Slots = image(U.Slot);
    if (Slots.empty() || Content.empty())
      return;
    SmallVector<References, 2> Each(Slots.size());
    for (const Reference &Inner : Content) {
      // A store within one owner stays within each image of that owner.
      const AbstractObject *Within = Inner.To->Owner;
      if (Within != U.Slot->Owner || Inner.is(Reference::Uncertain))
        Within = nullptr;
      bool IsItsOwn = Within || (!Inner.To->isInput() && Slots.size() == 1);
      for (Reference R : translate(Inner, Note::Passed)) {
        markErased(R);
        bool HasAnOwner = isOwnedBy(Within, R);
        for (auto [Slot, Set] : zip(Slots, Each)) {
          if (HasAnOwner && Slot.To->Owner != R.To->Owner)
            continue;
          Set.push_back(R);
          if (!Slot.isTaken())
            Set.back().Flags |= Slot.Flags & Reference::Stale;
          if (!IsItsOwn && Heap::isUncertain(Slots, Slot.To, R))
            Set.back().Flags |= Reference::Uncertain;
        }
      }
    }
    for (auto [Slot, Set] : zip(Slots, Each)) {
      Log.inheritGuess(Slot, Set);
      (Mem.*Put)(Slot.To->Storage, Set);
    }
  }

  void erase(const Update &U) {
    References None;
    Mem.erase(image(U.Slot)[0].To, None);
  }

  /// Marks \p R if it came through a slot that the callee surely overwrites.
  void markErased(Reference &R) const {
    for (const AbstractObject *Up = R.To; Up && !Erased.empty() && !R.isTaken();
         Up = Up->Parent)
      if (Up->K == AbstractObject::Target && Up->isInput() &&
          Erased.count(Up->Parent) && R.To->hangsOn(Up))
        R.Source = Up == Up->FirstTarget ? Hold::Cut : Hold::Taken;
  }

  void applyExit() {
    // Empty first and fill afterwards, so that an exchange of two slots sees
    // both of them let go.
    SmallDenseMap<uint32_t, PathSet, 2> Renumbered;
    for (const Update &U : S.Updates) {
      const References &Slots = image(U.Slot);
      bool IsDefinite = Heap::isDefinite(Slots);
      if (IsDefinite && U.Overwritten == AllPaths) {
        erase(U);
        Erased.insert(Slots[0].To);
        continue;
      }
      PathSet Paths = U.Overwritten == NoPaths ? NoPaths : SomePaths;
      if (IsDefinite && U.Overwritten > SomePaths)
        Paths = Renumbered.try_emplace(U.Overwritten, Mem.Arena.newPathSet())
                    .first->second;
      for (const Reference &Slot : Slots)
        Mem.mayErase(Slot.To->Storage, Paths);
    }
    for (const Update &U : S.Updates)
      put(U, U.AtExit, &Heap::add);
    for (const Update &U : S.Updates)
      if (U.Disturbed)
        for (const Reference &Slot : image(U.Slot))
          Mem.disturb(Slot.To->Storage);
  }

  void replay(const Escape &Inner) {
    for (const Reference &R : translate(Inner.What, Note::Passed)) {
      Escape Way = Inner;
      Way.What = R;
      if (!Inner.Receiver) {
        Log.escape(Way);
        continue;
      }
      for (const Reference &Receiver : image(Inner.Receiver)) {
        Way.Receiver = Receiver.To;
        Log.escape(Way);
      }
    }
  }

  /// The one object that \p O stands for in the caller, if there is just one.
  AbstractObject *onlyImage(const AbstractObject *O) {
    return image(O).size() == 1 ? image(O)[0].To : nullptr;
  }

  void replay(const Effect &Inner) {
    Effect Outer{Inner.Does, {}, Call.When, {}};
    const AbstractObject *Tested = Inner.When.Tested;
    if (Tested && Tested->K == AbstractObject::Parameter) {
      // A constant argument decides the guard.
      size_t Position = positionOf(Tested->Var);
      const Expr *Given = Position < Call.At.Operands.size()
                              ? Call.At.Operands[Position]
                              : nullptr;
      if (Given && Given->K == Expr::Constant && Inner.When.IsExact &&
          (Given->Number == Inner.When.Constant) != Inner.When.IsEqual)
        return;
    } else if (AbstractObject *Slot = Tested ? onlyImage(Tested) : nullptr) {
      Outer.When = Inner.When;
      Outer.When.Tested = Slot;
    }
    for (const AbstractObject *Lock : Inner.Locks)
      if (AbstractObject *Held = onlyImage(Lock))
        Outer.Locks.push_back(Held);
    // A lock that the callee may drop does not protect what it does.
    State Before = Mem.Now;
    if (!S.Unlocked.empty())
      Mem.Now.Locks = {};
    for (const Reference &R : translate(Inner.What, Note::Passed)) {
      Outer.What = R;
      Outer.By = Call.IsOpen ? Decider::Others
                             : std::max(Inner.By, deciderOf(Call.When, R.To));
      Log.effect(Outer);
    }
    Mem.Now = Before;
  }

  void applyLocks() {
    for (const AbstractObject *Lock : S.Unlocked)
      for (const Reference &R : image(Lock))
        Log.unlock(R.To);
    for (const AbstractObject *Lock : S.Locked)
      if (AbstractObject *Held = onlyImage(Lock))
        Log.lock(Held);
  }

  const Summary &S;
  const CallSite &Call;
  Heap &Mem;
  Recorder &Log;
  /// One more than the index of each object of the summary, by its Id.
  SmallVector<unsigned, 64> Indices;
  SmallVector<References, 8> Images;
  /// When each image was last worked out, and when it last grew.
  struct Stamps {
    unsigned Mapped = 0;
    unsigned Grown = 0;
    unsigned Publications = 0;
  };
  SmallVector<Stamps, 8> Times;
  unsigned Clock = 0;
  References Nothing;
  /// The updates of the callee that write each slot of the caller.
  SmallDenseMap<const AbstractObject *, SmallVector<const Update *, 1>> Writers;
  /// The caller's slots that the callee overwrites on all paths.
  SmallPtrSet<const AbstractObject *, 4> Erased;
};

} // namespace

References apply(const Summary &S, const CallSite &Call, Heap &Mem,
                 Recorder &Log) {
  assert(!S.IsUnknown && "an unknown summary has nothing to apply");
  return Application(S, Call, Mem, Log).run();
}

} // namespace confine::analysis
