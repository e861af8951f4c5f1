//===- State.h - Heaps and stores (section 5.1) -----------------*- C++ -*-===//

#ifndef CONFINE_SEMANTICS_STATE_H
#define CONFINE_SEMANTICS_STATE_H

#include "confine/Core/Program.h"
#include <string>
#include <vector>

namespace confine::semantics {

/// An index into the heap. Objects are never freed.
using ObjectId = uint32_t;

struct Value {
  enum Kind : uint8_t { It, Bool, Int, Nil, Reference };
  Kind K = It;
  int64_t Bits = 0;

  /// What a field or variable of type \p T holds before it is assigned.
  static Value initial(core::Type T);
  static Value of(ObjectId Id) { return {Reference, Id}; }

  bool isObject() const { return K == Reference; }
  ObjectId object() const { return static_cast<ObjectId>(Bits); }
  bool operator==(const Value &O) const { return K == O.K && Bits == O.Bits; }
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

struct Object {
  const core::Class *Of = nullptr;
  Role Is = Role::Client;
  Slots<core::Field> Fields;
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
  /// `true`, `42`, `null`, `Node#3`.
  std::string describe(Value V) const;
  /// What a client can tell of the objects that \p Root and the globals reach,
  /// one to a line. Garbage and the insides of owners are left out, and objects
  /// are numbered as they are met, so two states give the same text exactly if
  /// they differ by a renaming of locations (section 10).
  std::string observe(Value Root) const;
};

} // namespace confine::semantics

#endif
