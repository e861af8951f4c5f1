//===- ClassInterface.h - What members say of a class -----------*- C++ -*-===//
//
// Only the declarations of members are read. Clang makes all of them along with
// the class, so no answer depends on which members a file uses.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_LOWER_LIBRARY_CLASSINTERFACE_H
#define CONFINE_LIB_LOWER_LIBRARY_CLASSINTERFACE_H

#include "clang/AST/DeclCXX.h"

namespace confine::lower {

struct Interface {
  enum Kind : uint8_t {
    Value,    ///< Hides what it owns, and a copy shares nothing.
    Resource, ///< Hides what it owns, and cannot be copied.
    Lock,
    Fields,   ///< Is no more than its public fields.
    Alias,    ///< Adds only methods to its base, which is Of.
    Wrapper,  ///< Holds Of in place.
    Callable, ///< Of is the function type.
    View,     ///< Refers to Of, which is null if not known.
    Shared,
    Sole,
    Container, ///< Owns Of, and a copy has items of its own.
  };
  Kind K = Value;
  clang::QualType Of = {};
  bool IsMany = false;
};

Interface interfaceOf(const clang::CXXRecordDecl *Class);

/// Whether \p Class is like `std::function`: it is named after a signature,
/// made from anything, and called.
bool erasesCallable(const clang::CXXRecordDecl *Class);

/// Whether clients can hand \p Class the address of a \p T, so that one which
/// it returns need not be a part of it.
bool isGivenPointersTo(const clang::CXXRecordDecl *Class, clang::QualType T);

} // namespace confine::lower

#endif
