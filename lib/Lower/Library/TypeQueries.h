//===- TypeQueries.h - Questions that the AST answers alone -----*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_LIBRARY_TYPEQUERIES_H
#define CONFINE_LIB_LOWER_LIBRARY_TYPEQUERIES_H

#include "clang/AST/DeclCXX.h"

namespace confine::lower {

/// The identifier that names \p D, or nothing.
llvm::StringRef nameOf(const clang::NamedDecl *D);

/// \p T without references, qualifiers and sugar.
const clang::Type *bareType(clang::QualType T);

/// Whether \p A and \p B differ at most in qualifiers and sugar.
bool isSameType(clang::QualType A, clang::QualType B);

/// Whether \p A and \p B are the same, or one is derived from the other.
bool isRelated(clang::QualType A, clang::QualType B);

/// Whether \p T is a character type or `std::byte`.
bool isByte(clang::QualType T);

/// Whether \p T is spelled `uintptr_t` or `intptr_t`, or is an enum on one.
bool isAddressInteger(clang::QualType T);

/// The type arguments of a specialization, with packs spread out.
llvm::SmallVector<clang::QualType, 4> typeArguments(const clang::Decl *D);

/// The type arguments of \p T as it was written, if that is a template-id.
llvm::SmallVector<clang::QualType, 2> writtenArguments(clang::QualType T);

/// The call operators of \p Class and its bases; of templates, the instances.
llvm::SmallVector<const clang::CXXMethodDecl *, 2>
callOperators(const clang::CXXRecordDecl *Class);

/// The members of \p Class and its bases that are called \p Name.
clang::DeclContext::lookup_result findMember(const clang::CXXRecordDecl *Class,
                                             clang::DeclarationName Name);

/// Whether \p Method, or an overload of it, is a `const` method.
bool hasConstOverload(const clang::FunctionDecl *Method);

/// Whether \p Class can be copied and holds a pointer that it never frees.
bool borrows(const clang::CXXRecordDecl *Class);

/// Whether an object of \p Class has a pointer or a reference in it.
bool holdsPointer(const clang::CXXRecordDecl *Class);

/// Whether \p T points to a class that is declared but not defined.
bool isOpaquePointer(clang::QualType T);

} // namespace confine::lower

#endif
