//===- HandleModel.h - C functions on handles and records -------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_HANDLEMODEL_H
#define CONFINE_LIB_LOWER_CODE_HANDLEMODEL_H

#include "CallModel.h"
#include <optional>

namespace confine::lower {

class HandleModel : CallModel {
public:
  explicit HandleModel(const CallModel &Outer) : CallModel(Outer) {}

  /// A new handle for a \p Pointer. It keeps any user data, and its other
  /// pointers lead to parts of it.
  Ref make(clang::QualType Pointer);
  /// The receiver or the first argument keeps the pointers among the others.
  void keepArguments();
  /// Stores user data in the handle; false if the call is no such setter.
  bool keepUserData();
  /// `open(path, &handle)` makes a handle.
  void fillHandles();
  /// The result, if it is a part of the handle or a record that wraps an
  /// argument.
  std::optional<Place> result();

private:
  bool isOnHandle() const;
  bool takesCode();
  /// Lets the pointers in \p Record, if the library has defined it, lead into
  /// \p Whole.
  void aimAtParts(const Place &Record, Ref Whole);
  /// The arguments that are declared `void *` without a size, or follow `...`.
  Ref userData(size_t From);
};

} // namespace confine::lower

#endif
