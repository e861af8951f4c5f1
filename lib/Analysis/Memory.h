//===- Memory.h - Loads and stores on the abstract heap ---------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_MEMORY_H
#define CONFINE_LIB_ANALYSIS_MEMORY_H

#include "State.h"
#include "Summary.h"
#include "llvm/ADT/SetVector.h"
#include "llvm/ADT/SmallPtrSet.h"

namespace confine::analysis {

inline bool isNewAndOwned(const Value &V) {
  return V.To->K == Node::Fresh && V.is(Value::Owned);
}

/// The state of one pass over one function, and the record of what it did.
class Memory {
public:
  /// What outlives the pass goes into \p Lasting.
  Memory(Graph &Nodes, llvm::BumpPtrAllocator &Lasting, size_t WorkLimit)
      : Nodes(Nodes), Lasting(Lasting), WorkLimit(WorkLimit) {}

  Graph &Nodes;
  State Now = State::entry();

  Values members(llvm::ArrayRef<Value> Objects, const core::Field *F);
  /// The references of type \p Ty that \p Slots may hold.
  Values load(llvm::ArrayRef<Value> Slots, core::Type Ty);
  /// Replaces the content of \p Slots if that is one definite slot; adds to it
  /// otherwise.
  void store(llvm::ArrayRef<Value> Slots, Values Content);
  /// Adds \p Content to \p Slot, on the paths that \p Paths identifies.
  void add(Node *Slot, llvm::ArrayRef<Value> Content,
           uint32_t Paths = Cell::Weak);
  /// Notes that one of the slots that \p Slot stands for was emptied.
  void empty(Node *Slot, Values &InFlight);
  /// Notes that \p Slot lets go of its content on some path.
  void mayRelease(Node *Slot) {
    if (Slot->isInput())
      Released.insert(Slot);
  }
  /// Makes \p Content all that \p Slot has been given.
  void write(Node *Slot, llvm::ArrayRef<Value> Content, uint32_t KeepsInitial);
  enum Extent : uint8_t { Alone, WithAllBelow };
  /// Marks the references to \p Lost as taken.
  void markTaken(const Node *Lost, Values &InFlight, Extent Scope);
  /// Whether \p Slot holds a reference before anything is stored in it. A new
  /// object starts with null references, but with its own buffers.
  static bool hasInitial(const Node *Slot, core::Type Ty) {
    return Ty.isReference() &&
           (Slot->isInput() || (Ty.Owned && Slot->K != Node::Variable));
  }
  bool isDefinite(llvm::ArrayRef<Value> Slots) const;

  /// Records that \p Way.What escapes, with all that can be reached from it.
  void escape(const Escape &Way);
  /// Records that client code runs in the current state.
  void runClientCode();
  /// Notes that client code may have called back and changed any input slot.
  void forgetInputs();
  /// Records a way out of the function, whose result is in \p Result.
  void exit(Node *Result);
  /// Records that an exception may leave the function in the current state.
  void exitByThrow();
  /// Adds the paths of \p From to \p Into; returns whether that changed it.
  bool join(State &Into, const State &From);
  const Step *step(Step S);

  /// The exceptions thrown since the innermost `try` began.
  std::vector<Escape> Exceptions;

  /// Whether the function has used up the work that it is allowed.
  bool isExhausted() const;
  /// What outlasts the function of \p S, whose result is in \p Result.
  Snapshot freeze(const State &S, const Node *Result = nullptr);
  /// With the exceptions that nothing has caught.
  std::vector<Escape> takeEscapes();
  Summary finish(bool IsInterface);
  void spend(size_t Amount) { Nodes.Work += Amount; }

private:
  void release(Node *Slot, Values &InFlight);
  /// Notes that \p Left, a new object, has been moved out of an input's slot.
  void markMovedOut(const Value &Left);
  /// Marks as taken what passes \p IsLost in the referrers of \p Key.
  void markWhere(const Node *Key,
                 llvm::function_ref<bool(const Value &)> IsLost);
  void record(const Escape &E);
  /// Returns the exit that now stands for the current state too.
  State &addExit();

  llvm::BumpPtrAllocator &Lasting;
  size_t WorkLimit;
  llvm::BumpPtrAllocator Scratch;
  unsigned Clock = 0;
  State Ever = State::entry();
  State AtClientCalls;
  unsigned LastClientCall = 0;
  llvm::SmallVector<State, 2> Exits;
  /// Null until the function has returned.
  Node *ResultSlot = nullptr;
  bool Throws = false;
  std::vector<Escape> Escapes;
  using EscapeKey =
      std::pair<std::pair<const Node *, const Node *>,
                std::pair<std::pair<const void *, const void *>, unsigned>>;
  llvm::DenseSet<EscapeKey> Recorded;
  llvm::SmallSetVector<Node *, 4> Released;
  llvm::SetVector<const core::Field *, std::vector<const core::Field *>>
      SelfLinks;
  /// The slots that have held a reference to each first target, or below it.
  llvm::SmallDenseMap<const Node *, llvm::SmallSetVector<Node *, 4>, 2>
      Referrers;
};

} // namespace confine::analysis

#endif
