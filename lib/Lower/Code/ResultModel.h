//===- ResultModel.h - Where a library result comes from --------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_RESULTMODEL_H
#define CONFINE_LIB_LOWER_CODE_RESULTMODEL_H

#include "CallModel.h"

namespace confine::lower {

class ResultModel : CallModel {
public:
  explicit ResultModel(const CallModel &Outer) : CallModel(Outer) {}

  /// Makes the result from the arguments that fit its type. \p Called is what
  /// the callable arguments returned.
  Place result(Sources Called = {});

private:
  /// The result type as the function template declares it, or null.
  clang::QualType declaredResult() const;
  /// The arguments whose declared type \p Declared, a type in the declaration
  /// of a function template, is made from.
  llvm::SmallVector<Source, 2> typedLike(clang::QualType Declared);
  /// Fills each part of \p Result from the arguments that are typed like it.
  bool produceParts(const Place &Result, Sources Called);
  Ref referenceResult(Sources From);
  /// Whether the call yields the deleter or comparator of its receiver. No slot
  /// stands for those.
  bool yieldsHiddenPart();
  /// The pointer arguments that a constant object, such as a facet, yields a
  /// position in.
  llvm::SmallVector<Source, 2> scannedRanges();
};

} // namespace confine::lower

#endif
