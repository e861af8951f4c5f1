//===- State.h - Heaps and stores (section 5.1) -----------------*- C++ -*-===//

#ifndef CONFINE_SEMANTICS_STATE_H
#define CONFINE_SEMANTICS_STATE_H

#include "confine/Core/Program.h"
#include <string>
#include <vector>

namespace confine::semantics {

/// An index into the heap. A released object keeps its place.
using ObjectId = uint32_t;

struct Value {
  enum Kind : uint8_t {
    It,
    Bool,
    Int,
    Nil,
    Reference,
    /// Refers to Slot of the object.
    Address,
    /// Stands in a variable whose address has been taken. The variable's value
    /// has moved to the first cell of the object.
    Box,
  };
  Kind K = It;
  int64_t Bits = 0;
  const core::Field *Slot = nullptr;
  /// The Epoch that the object had when this reference was made.
  uint32_t Epoch = 0;

  /// What a field or variable of type \p T holds before it is assigned.
  static Value initial(core::Type T);
  static Value of(ObjectId Id) { return {Reference, Id}; }

  bool isObject() const { return K == Reference; }
  bool pointsIntoHeap() const { return K >= Reference; }
  ObjectId object() const { return static_cast<ObjectId>(Bits); }
  bool operator==(const Value &O) const {
    return K == O.K && Bits == O.Bits && Slot == O.Slot;
  }
};

/// The fields or variables that have been assigned, in that order.
template <typename Key> class Slots {
public:
  Value get(const Key *Name) const {
    for (const auto &Entry : Entries)
      if (Entry.first == Name)
        return Entry.second;
    return Value::initial(Name->Ty);
  }

  void set(const Key *Name, Value V) {
    for (auto &Entry : Entries) {
      if (Entry.first == Name) {
        Entry.second = V;
        return;
      }
    }
    Entries.emplace_back(Name, V);
  }

  auto begin() const { return Entries.begin(); }
  auto end() const { return Entries.end(); }

private:
  llvm::SmallVector<std::pair<const Key *, Value>, 4> Entries;
};

enum class Role : uint8_t { Client, Owner, Rep };

/// A class that is both owner and rep counts as rep. \p C may be null.
Role roleOf(const core::Class *C);

/// The slots of raw storage, which is what an array or the buffer of a
/// container is. They are fields of no class.
llvm::ArrayRef<core::Field> cells();
inline bool isCell(const core::Field *Slot) { return !Slot->Parent; }

struct Object {
  /// Null for raw storage.
  const core::Class *Of = nullptr;
  Role Is = Role::Client;
  /// Raw storage that holds one variable, and is no array.
  bool IsBox = false;
  bool Released = false;
  /// A bit for each cell whose last value had an `owned` type. Nothing else
  /// tells a `vector<unique_ptr<T>>` from a `vector<T *>`.
  uint8_t OwnedCells = 0;
  /// How often it has been invalidated.
  uint32_t Epoch = 0;
  Slots<core::Field> Fields;

  bool isView() const { return Of && Of->isView(); }
  /// Whether it is the sole owner of what \p Slot refers to.
  bool owns(const core::Field *Slot) const;
  void setOwned(const core::Field *Cell, bool Owned);
};

struct Frame {
  const core::Function *Running = nullptr;
  /// How the function was called; Static for a constructor.
  core::Dispatch How = core::Dispatch::Static;
  Slots<core::Variable> Store;

  Value self() const {
    return Running->self() ? Store.get(Running->self()) : Value();
  }
};

struct State {
  std::vector<Object> Heap;
  std::vector<Frame> Stack;
  Slots<core::Variable> Globals;

  bool has(Value V, Role R) const {
    return V.isObject() && Heap[V.object()].Is == R;
  }
  /// `true`, `42`, `null`, `Node#3`, `&Node#3.next`.
  std::string describe(Value V) const;
  /// What a client can tell of the objects that \p Root and the globals reach,
  /// one to a line. Garbage and the insides of owners are left out, and objects
  /// are numbered as they are met, so two states give the same text exactly if
  /// they differ by a renaming of locations (section 10).
  std::string observe(Value Root) const;
};

} // namespace confine::semantics

#endif
