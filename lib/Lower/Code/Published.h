//===- Published.h - What a using-declaration hands to clients --*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_PUBLISHED_H
#define CONFINE_LIB_LOWER_CODE_PUBLISHED_H

#include "Decls/Symbols.h"

namespace confine::lower {

/// Gives the owner \p Class a public method for each field, and each method of
/// a library base, that it makes public with `using`.
void lowerPublishedMembers(const clang::CXXRecordDecl *Class, Symbols &Table);

} // namespace confine::lower

#endif
