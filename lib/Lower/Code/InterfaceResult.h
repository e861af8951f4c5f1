//===- InterfaceResult.h - What a third-party call yields -------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_INTERFACERESULT_H
#define CONFINE_LIB_LOWER_CODE_INTERFACERESULT_H

#include "CallModel.h"

namespace confine::lower {

/// A reference, pointer or view points into the object that returns it, or else
/// into the arguments that fit it. A value that owns its parts is new.
class InterfaceResult : CallModel {
public:
  explicit InterfaceResult(const CallModel &Outer);

  Place result();

private:
  /// Whether the receiver hides its parts, and a \p T need not be one of them.
  bool mayBeForeign(clang::QualType T);
  /// Whether the caller names the type that it wants out of a library's object,
  /// as in `cast<T>(&any)`.
  bool isCast() const;
  /// What a raw pointer or reference to a \p T refers to.
  Ref pointerTo(clang::QualType T);
  void derive(const Place &Into, unsigned Depth);
  void deriveHandle(const Place &Into);

  /// The arguments that the result may refer to.
  llvm::SmallVector<Source, 4> Origins;
  /// An attribute says that it does.
  bool IsBound = false;
};

} // namespace confine::lower

#endif
