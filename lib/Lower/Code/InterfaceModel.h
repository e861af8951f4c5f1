//===- InterfaceModel.h - Calls of third-party libraries --------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_INTERFACEMODEL_H
#define CONFINE_LIB_LOWER_CODE_INTERFACEMODEL_H

#include "CallModel.h"

namespace confine::lower {

/// What such a call does with its arguments, by its signature.
class InterfaceModel : CallModel {
public:
  explicit InterfaceModel(const CallModel &Outer) : CallModel(Outer) {}

  Place run(Behaviour Does);

private:
  /// The declared type of the argument \p Given; null past the parameters.
  clang::QualType parameterFor(const Source &Given) const;
  Sources arguments() const {
    return Sources(Call.Arguments).drop_front(Call.HasReceiver);
  }
  /// Calls the callable arguments with the items of the ranges among them.
  void callWithItems();
  /// `post(loop, handler)` keeps the handler in the loop.
  void keepHandlers();
  /// `object.setTarget(&x)` keeps the pointer in the object.
  void keepPointers();
  /// `split(text, pieces)` aims views that it is lent at its other arguments.
  void fillViews();
  /// `queue.try_pop(item)` and `map.find(accessor, key)` fill what they are
  /// lent.
  void fillFromItems();
};

} // namespace confine::lower

#endif
