//===- StartHeaps.cpp - Owners as their own code builds them --------------===//

#include "Ownership/StartHeaps.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

Address clientArgument(ConcreteHeap &Heap, const Variable &Param) {
  return Param.Ty.isReference() ? Heap.create(Param.Ty.target(), 1) : 0;
}

namespace {

constexpr unsigned MaxCalls = 3;
constexpr size_t MaxHeaps = 16;
/// The runs of one call on one heap.
constexpr unsigned MaxRuns = 64;

class Builder {
public:
  Builder(MachineContext &Shared, const Class *C,
          function_ref<bool(const Function *)> IsSuspect)
      : Shared(Shared), C(C), IsSuspect(IsSuspect) {}

  std::vector<StartHeap> run() {
    StartHeap Bare{ConcreteHeap({{C}}, Shared.Facts)};
    Choices Oracle;
    Bare.Owner = Machine(Shared, Bare.Heap, Oracle).construct(C);
    bool HasConstructor = false;
    for (const Function *F : C->Methods)
      if (F->Purpose == Function::Constructor && !takesOwner(*F)) {
        HasConstructor = true;
        if (F->Def == Function::Defined)
          extend(Bare, *F);
        else if (F->Def == Function::Abstract)
          add(Bare);
      }
    if (!HasConstructor)
      add(Bare);

    findMethods(C);
    callMethods(0);
    // The code that gives the owner its rep may not be visible.
    if (size_t Known = Heaps.size(); Known && none_of(Heaps, holdsRep)) {
      StartHeap Filled = Heaps.front();
      fill(Filled, C);
      add(Filled);
      callMethods(Known);
    }
    return std::move(Heaps);
  }

private:
  void callMethods(size_t First) {
    for (size_t I = First; I < Heaps.size(); ++I)
      for (const Function *F : Methods)
        if (Heaps[I].Calls < MaxCalls)
          extend(StartHeap(Heaps[I]), *F);
  }

  static bool isRepSlot(const Field *F) {
    return F && !F->Embedded &&
           (F->M == Field::Rep || F->M == Field::Freed ||
            (F->Ty.target() && F->Ty.Of->isRep()));
  }

  static bool holdsRep(const StartHeap &Built) {
    for (Address A = 1; A < Built.Heap.size(); ++A)
      if (Built.Heap[A].Value && isRepSlot(Built.Heap[A].Field))
        return true;
    return false;
  }

  /// Puts a new object in each field of \p Of that is declared to hold rep.
  void fill(StartHeap &Start, const Class *Of) {
    Choices Oracle;
    for (const Field *F : make_filter_range(Of->Fields, isRepSlot)) {
      Address Rep =
          Machine(Shared, Start.Heap, Oracle).construct(F->Ty.target());
      Location &Slot = Start.Heap[Start.Heap.member(Start.Owner, F)];
      Slot.Value = Rep;
      Slot.IsSet = true;
      Slot.Owns = F->Ty.Owned;
    }
    for (const Class *Base : Of->Bases)
      fill(Start, Base);
  }

  bool isOwnClass(const Variable *Param) const {
    const Class *Its = Param->Ty.target();
    return Its && Its->isOwner() && C->isSubclassOf(Its);
  }

  bool takesOwner(const Function &F) const {
    return any_of(drop_begin(F.Params),
                  [this](const Variable *P) { return isOwnClass(P); });
  }

  /// A faulty transfer would leave a heap on which sound methods fail too.
  bool mayBreakHeap(const Function &F) const {
    return IsSuspect(&F) && (takesOwner(F) || F.Result->Ty.isReference());
  }

  void findMethods(const Class *Of) {
    for (const Function *F : Of->Methods)
      if (const Routine *R = Shared.Calls.find(F))
        if (R->IsInterface && F->self() &&
            (F->Purpose == Function::Ordinary ||
             F->Purpose == Function::Assignment) &&
            !R->Does.Ever.Cells.empty() && !mayBreakHeap(*F) &&
            C->dispatch(F) == F)
          Methods.push_back(F);
    for (const Class *Base : Of->Bases)
      findMethods(Base);
  }

  static StartHeap compacted(const StartHeap &From) {
    StartHeap Copy{ConcreteHeap(From.Heap.islands(), From.Heap.facts()), 0,
                   From.Calls, From.IsDoubtful};
    Copy.Owner = Copy.Heap.import(From.Heap, From.Owner);
    return Copy;
  }

  void add(const StartHeap &Found) {
    StartHeap New = compacted(Found);
    auto Same = find_if(
        Heaps, [&New](const StartHeap &Old) { return Old.Heap == New.Heap; });
    if (Same != Heaps.end())
      Same->IsDoubtful &= New.IsDoubtful;
    else if (Heaps.size() < MaxHeaps)
      Heaps.push_back(std::move(New));
  }

  /// Whether a pointer to a released object is left in \p Built.
  static bool dangles(const StartHeap &Built) {
    for (Address A = 1; A < Built.Heap.size(); ++A)
      if (Built.Heap[A].IsReleased)
        return true;
    return false;
  }

  /// Adds what a call of \p F can make of \p From.
  void extend(const StartHeap &From, const Function &F) {
    std::vector<StartHeap> Outcomes;
    Choices Oracle;
    unsigned Runs = 0;
    do {
      StartHeap Next = From;
      SmallVector<Address, 4> Arguments{Next.Owner};
      SmallVector<Address, 2> Owners{Next.Owner};
      for (const Variable *Param : drop_begin(F.Params))
        Arguments.push_back(
            isOwnClass(Param)
                ? Owners.emplace_back(Next.Heap.import(From.Heap, From.Owner))
                : clientArgument(Next.Heap, *Param));
      markIslands(Next.Heap, Owners);
      Run Path = Machine(Shared, Next.Heap, Oracle).run(F, Arguments, Owners);
      if (Path.End != Run::Returned)
        continue;
      Next.IsDoubtful |= Path.LostItem;
      Next = compacted(Next);
      bool IsNew = none_of(Outcomes, [&Next](const StartHeap &Other) {
        return Other.Heap == Next.Heap;
      });
      if (IsNew && !dangles(Next) &&
          (F.Purpose == Function::Constructor || !(Next.Heap == From.Heap)))
        Outcomes.push_back(std::move(Next));
    } while (++Runs < MaxRuns && Shared.Fuel && Heaps.size() < MaxHeaps &&
             Oracle.advance());

    for (StartHeap &Next : Outcomes) {
      if (F.Purpose != Function::Constructor) {
        // On a new owner, a branch that cannot be taken meets a null pointer.
        Next.IsDoubtful |= From.Calls && Outcomes.size() > 1;
        ++Next.Calls;
      }
      add(Next);
    }
  }

  MachineContext &Shared;
  const Class *C;
  function_ref<bool(const Function *)> IsSuspect;
  SmallVector<const Function *, 8> Methods;
  std::vector<StartHeap> Heaps;
};

} // namespace

std::vector<StartHeap>
buildStartHeaps(MachineContext &Shared, const Class *C,
                function_ref<bool(const Function *)> IsSuspect) {
  return Builder(Shared, C, IsSuspect).run();
}

} // namespace confine::analysis
