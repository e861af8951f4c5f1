//===- Patterns.h - Templates that nothing instantiates ---------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_PATTERNS_H
#define CONFINE_LIB_LOWER_CODE_PATTERNS_H

#include "Decls/Symbols.h"

namespace confine::lower {

/// Translates what the declarations in the class template \p Pattern show
/// without its arguments: public fields, result types and memberwise copies.
void declarePattern(const clang::CXXRecordDecl *Pattern, Symbols &Table);

/// Says of each member of an owner or view that has code, but no instance, that
/// it was not checked.
void noteUninstantiatedMembers(Symbols &Table);

/// Declares the member templates of \p Class that have no instance.
void declareUnusedTemplates(const clang::CXXRecordDecl *Class, Symbols &Table);

} // namespace confine::lower

#endif
