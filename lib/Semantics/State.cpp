//===- State.cpp - Heaps and stores ---------------------------------------===//

#include "confine/Semantics/State.h"
#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/SetVector.h"
#include "llvm/ADT/Twine.h"
#include "llvm/Support/raw_ostream.h"

using namespace llvm;
using namespace confine::core;

namespace confine::semantics {

Value Value::initial(Type T) {
  if (T.isReference() || T.Indirection)
    return {Nil};
  if (T.K == Type::Unit)
    return {It};
  return {T.K == Type::Bool ? Bool : Int};
}

Role roleOf(const Class *C) {
  if (C && C->isRep())
    return Role::Rep;
  return C && C->isOwner() ? Role::Owner : Role::Client;
}

ArrayRef<Field> cells() {
  auto Cell = [](StringRef Name) {
    Field Made;
    Made.Name = Name;
    Made.Ty = Type::get(Type::Any);
    return Made;
  };
  static const Field Cells[] = {Cell("[0]"), Cell("[1]"), Cell("[2]")};
  return Cells;
}

static unsigned bitOf(const Field *Cell) {
  return 1U << (Cell - cells().data());
}

bool Object::owns(const Field *Slot) const {
  return isCell(Slot) ? (OwnedCells & bitOf(Slot)) != 0
                      : Slot->Embedded || Slot->Ty.Owned;
}

void Object::setOwned(const Field *Cell, bool Owned) {
  OwnedCells = Owned ? OwnedCells | bitOf(Cell) : OwnedCells & ~bitOf(Cell);
}

/// \p V points into \p Target, which is to be called by \p Number.
static std::string describePointer(Value V, const Object &Target,
                                   size_t Number) {
  std::string Name =
      ((Target.Of ? Target.Of->display() : "storage") + "#" + Twine(Number))
          .str();
  return V.Slot ? "&" + Name + "." + V.Slot->display().str() : Name;
}

std::string State::describe(Value V) const {
  switch (V.K) {
  case Value::It:
    return "it";
  case Value::Bool:
    return V.Bits ? "true" : "false";
  case Value::Int:
    return std::to_string(V.Bits);
  case Value::Nil:
    return "null";
  case Value::Reference:
  case Value::Address:
  case Value::Box:
    break;
  }
  return describePointer(V, Heap[V.object()], V.object());
}

static void collectFields(const Class *C, SetVector<const Field *> &Fields) {
  for (const Class *Base : C->Bases)
    collectFields(Base, Fields);
  Fields.insert(C->Fields.begin(), C->Fields.end());
}

std::string State::observe(Value Root) const {
  std::string Text;
  raw_string_ostream OS(Text);
  std::vector<ObjectId> Met;
  DenseMap<ObjectId, size_t> Numbers;
  auto Show = [&](Value V) {
    if (!V.pointsIntoHeap())
      return describe(V);
    auto [Entry, IsNew] = Numbers.try_emplace(V.object(), Met.size());
    if (IsNew)
      Met.push_back(V.object());
    return describePointer(V, Heap[V.object()], Entry->second);
  };

  Show(Root);
  SmallVector<std::pair<const Variable *, Value>, 0> Sorted(Globals.begin(),
                                                            Globals.end());
  llvm::sort(Sorted, [](const auto &A, const auto &B) {
    return A.first->Name < B.first->Name;
  });
  for (auto [Global, V] : Sorted)
    if (!(V == Value::initial(Global->Ty)))
      OS << Global->display() << " = " << Show(V) << '\n';
  for (size_t Next = 0; Next != Met.size();) {
    ObjectId Id = Met[Next++];
    if (Heap[Id].Is == Role::Owner)
      continue;
    SetVector<const Field *> Fields;
    if (Heap[Id].Of)
      collectFields(Heap[Id].Of, Fields);
    else
      for (const Field &Cell : cells())
        Fields.insert(&Cell);
    OS << Show(Value::of(Id)) << " {";
    interleave(
        Fields, OS,
        [&](const Field *F) {
          OS << ' ' << F->display() << " = " << Show(Heap[Id].Fields.get(F));
        },
        ",");
    OS << " }\n";
  }
  return OS.str();
}

} // namespace confine::semantics
