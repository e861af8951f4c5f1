//===- UnseenCalls.h - Guesses about a callee without a body ----*- C++ -*-===//
//
// A callee may return a singleton, or a part of its object or its arguments
// that fits the result type. It may keep a std::function that it takes by
// value:
//
//   $1 := Table::row(self.table);
//   if unseen Table::row then $1 := self.table.rows[] fi
//
// The linker drops the guess if another file has the body.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_LOWER_CODE_UNSEENCALLS_H
#define CONFINE_LIB_LOWER_CODE_UNSEENCALLS_H

#include "Emitter.h"

namespace confine::lower {

class UnseenCalls : Emitter {
public:
  explicit UnseenCalls(const Emitter &Out) : Emitter(Out) {}

  /// Follows a call of \p Callee that has yielded \p Result. If it has a
  /// receiver, that is a \p Receiver and the first of \p Operands.
  void guess(const clang::FunctionDecl *Callee, clang::QualType Receiver,
             llvm::ArrayRef<Ref> Operands, Ref Result);

private:
  /// The part of \p Object that its method \p Callee could return.
  Ref returnedPart(const clang::FunctionDecl *Callee, const Place &Object);
  /// The part of \p Arguments, or the singleton, that \p Callee could return.
  Ref returnedOther(const clang::FunctionDecl *Callee,
                    llvm::ArrayRef<Ref> Arguments);
  /// The parts of \p Object that a pointer to a \p Wanted can point to.
  Ref partsLike(const Place &Object, clang::QualType Wanted, unsigned Depth);
  /// A method keeps a callable in its object, and a function anywhere.
  void keepCallables(const clang::FunctionDecl *Callee,
                     llvm::ArrayRef<Ref> Operands);
};

} // namespace confine::lower

#endif
