//===- Borrowing.h - Classes that have nothing to own -----------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_ANNOTATIONS_BORROWING_H
#define CONFINE_LIB_LOWER_ANNOTATIONS_BORROWING_H

#include "clang/AST/DeclCXX.h"

namespace confine::lower {

/// Whether \p Class allocates and releases nothing, and its fields are
/// pointers, references or views, with numbers beside them. Only its definition
/// is read, so every file gives the same answer.
bool onlyBorrows(const clang::CXXRecordDecl *Class);

/// Whether \p Class only borrows, and hides a field that it borrows in.
bool mayBeView(const clang::CXXRecordDecl *Class);

} // namespace confine::lower

#endif
