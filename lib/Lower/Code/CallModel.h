//===- CallModel.h - What the models of a library call share ----*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_CALLMODEL_H
#define CONFINE_LIB_LOWER_CODE_CALLMODEL_H

#include "Emitter.h"
#include "LibraryCall.h"

namespace confine::lower {

class CallModel : public Emitter {
public:
  CallModel(const LibraryCall &Call, const Emitter &Out);

  /// The result of a call that yields no reference.
  Place nothing() { return Place::at(nullptr, Call.Ty); }
  /// The result that is \p Value or, if the call yields a reference, lies
  /// there.
  Place yield(Ref Value);
  /// A result that no argument accounts for.
  Place unknownResult();
  /// Lets the object \p Holder keep \p Kept; without a holder, the callee does.
  void keep(const Source *Holder, Ref Kept);

protected:
  /// The result that converts from \p Result.
  Place convert(const Source &Result);
  /// The result is a future that will yield \p Result.
  Place future(const Source &Result);
  /// What the pointer or array \p Of points to.
  Place firstTarget(const Source &Of);
  bool isIterator(const Source &S);
  /// The arguments after the receiver and after a position in it.
  Sources inserted();
  /// Calls each callable argument with what the others hold; returns the
  /// results.
  llvm::SmallVector<Source, 4> callBack(const Source *Except = nullptr);
  /// Hands the very items of \p Donor to the receiver.
  void splice(const Source &Donor);

  const LibraryCall &Call;
  llvm::StringRef Name;
  /// The first argument or the receiver, and the arguments after it.
  Source First;
  Sources Rest;
};

} // namespace confine::lower

#endif
