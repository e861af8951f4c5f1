//===- UnknownFlows.h - Library code that no model explains -----*- C++ -*-===//
//
// The models follow references by their types. Where a signature leaves room
// for a flow that types do not show, an `unknown` says so:
//
//   epoll_ctl(fd, op, other, &event);   // keeps event.data.ptr
//   std::osyncstream(Log);              // keeps Log
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_LOWER_CODE_UNKNOWNFLOWS_H
#define CONFINE_LIB_LOWER_CODE_UNKNOWNFLOWS_H

#include "Emitter.h"
#include "LibraryCall.h"

namespace confine::lower {

/// The reason for an `unknown` that stands for a call of \p Callee.
std::string lacksModel(const clang::FunctionDecl *Callee);

class UnknownFlows : Emitter {
public:
  explicit UnknownFlows(const Emitter &Out) : Emitter(Out) {}

  /// A C function may keep user data, and may read or set the pointers in a
  /// record that it is given.
  void ofCFunction(const LibraryCall &Call);
  /// A library object may keep what it is constructed from.
  void ofConstruction(const Place &Into, Sources Arguments);
  /// A container shows its items to its comparator or hasher.
  void ofItems(const Place &Container);
  /// The library runs the user's own code on the items of \p Arguments.
  void ofItemCode(Sources Arguments);
  /// A smart pointer hands its target to its deleter. \p Arguments are those of
  /// its constructor or of `reset`.
  void ofDeleter(const Place &Handle, Sources Arguments);

private:
  /// Whether a \p T has a pointer that is not the C library's own business.
  bool exposesPointers(clang::QualType T);
  bool isText(clang::QualType T);
  bool isAllocator(clang::QualType T);
};

} // namespace confine::lower

#endif
