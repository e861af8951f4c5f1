//===- Type.h - Types of the calculus ---------------------------*- C++ -*-===//

#ifndef CONFINE_CORE_TYPE_H
#define CONFINE_CORE_TYPE_H

#include <cstdint>

namespace confine::core {

struct Class;

/// The paper has `unit`, `bool` and class types; the rest are extensions.
struct Type {
  enum Kind : uint8_t {
    Unit,
    Bool,
    Int,
    /// The type of `null` alone.
    Null,
    /// A reference of unknown class, such as `void *` or `char *`. It converts
    /// to and from every type.
    Any,
    Object,
  };

  Kind K = Unit;
  /// The reference cannot be written through.
  bool ReadOnly = false;
  /// The holder is the sole owner of the target: a `unique_ptr`, the buffer of
  /// a container, an object passed by value.
  bool Owned = false;
  /// The reference is an iterator, which Action::Reorder ends.
  bool Iterating = false;
  /// How many slots lie between the reference and the object: 1 for `Node **`.
  /// Such a reference converts as `any` does.
  uint8_t Indirection = 0;
  /// Set exactly when K is Object.
  const Class *Of = nullptr;

  static Type get(Kind K) { return {K, false, false, false, 0, nullptr}; }
  static Type get(const Class *C) {
    return {Object, false, false, false, 0, C};
  }

  bool isReference() const { return K >= Null; }
  /// The class of the object that the reference itself points to, if known.
  const Class *target() const { return Indirection ? nullptr : Of; }

  bool operator==(const Type &O) const {
    return K == O.K && ReadOnly == O.ReadOnly && Owned == O.Owned &&
           Iterating == O.Iterating && Indirection == O.Indirection &&
           Of == O.Of;
  }
  bool operator!=(const Type &O) const { return !(*this == O); }
};

/// Whether a value of type \p From may stand where \p To is expected.
/// `readonly` and `owned` describe a reference and do not restrict it.
bool isSubtype(Type From, Type To);

} // namespace confine::core

#endif
