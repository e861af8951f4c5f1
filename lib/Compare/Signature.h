//===- Signature.h - Declarations as comparable text ------------*- C++ -*-===//
//
// Types are canonical, and the names of parameters are left out. A special
// member reads the same whether the user or the compiler declares it.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_COMPARE_SIGNATURE_H
#define CONFINE_LIB_COMPARE_SIGNATURE_H

#include "clang/AST/DeclCXX.h"

namespace confine::compare {

/// These stand for the names of constructors, destructors and assignments, and
/// of member types, all of which a subclass is taken to use.
inline constexpr llvm::StringLiteral SpecialMember = "(special)",
                                     TypeMember = "(type)";

/// What tells \p Function from the others of its scope: "add(int) const".
std::string memberKey(const clang::FunctionDecl *Function);

/// All that the users of \p D can see of it. For a class, that is its head.
std::string signatureOf(const clang::NamedDecl *D);

/// The keys of the special members that \p Class has without declaring them.
std::vector<std::string> implicitMembers(const clang::CXXRecordDecl *Class);

/// The initialisers and the body of a definition.
std::string bodyOf(const clang::FunctionDecl *Function);

} // namespace confine::compare

#endif
