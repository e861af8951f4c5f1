//===- Islands.h - Which code is inside, and what clients chose -*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_DECLS_ISLANDS_H
#define CONFINE_LIB_LOWER_DECLS_ISLANDS_H

#include "Annotations/IslandMatchers.h"
#include "Library/Shapes.h"
#include "confine/Lower/Annotations.h"
#include "llvm/ADT/SetVector.h"
#include "llvm/ADT/SmallPtrSet.h"

namespace confine::lower {

using Classes = llvm::SmallVector<const clang::CXXRecordDecl *, 2>;

/// The code of the annotated classes, their friends and their nested classes.
class Islands {
public:
  Islands(const Annotations &Marks, Shapes &Types);

  llvm::ArrayRef<const clang::FunctionDecl *> functions() const {
    return Functions.getArrayRef();
  }
  /// Whether \p Class is an owner, a rep or a view.
  bool isIsland(const clang::CXXRecordDecl *Class) const;
  /// The island classes that \p D is a member or a friend of, or is nested in.
  Classes homes(const clang::Decl *D) const;

  /// Whether \p Code, which may be null, uses a member of an island's object.
  bool usesMember(const clang::Stmt *Code) const;
  /// That of \p Method, unless an owner's using-declaration makes it public.
  clang::AccessSpecifier access(const clang::FunctionDecl *Method) const;

  /// Whether \p Class is a functor that a client handed to an island's
  /// template.
  bool isClientFunctor(const clang::CXXRecordDecl *Class) const {
    return ClientFunctors.count(Class->getCanonicalDecl());
  }
  /// Whether \p Function is instantiated with a type that only its own island
  /// can name.
  bool isForOwnUse(const clang::FunctionDecl *Function) const;
  /// The types that a client chose among the template arguments around \p D.
  llvm::SmallVector<const clang::Type *, 2>
  chosenTypes(const clang::Decl *D) const;

private:
  void addMembers(const clang::CXXRecordDecl *Class);
  void add(llvm::ArrayRef<const clang::Decl *> Members);
  void addFriends(const clang::CXXRecordDecl *Class);
  void addBases(const clang::CXXRecordDecl *Class);
  void choose(const clang::Decl *Specialization);
  bool isOwnType(clang::QualType T, const clang::Decl *User) const;

  const Annotations &Marks;
  Shapes &Types;
  MemberMatcher Matcher;
  llvm::SetVector<const clang::FunctionDecl *> Functions;
  llvm::SmallPtrSet<const clang::CXXRecordDecl *, 16> Visited;
  llvm::DenseMap<const clang::Decl *, Classes> FriendOf;
  llvm::DenseSet<const clang::Type *> Chosen;
  llvm::DenseSet<const clang::Decl *> ClientFunctors;
  llvm::DenseSet<const clang::Decl *> Published;
};

/// Whether clients are unable to name \p Class.
bool isHidden(const clang::CXXRecordDecl *Class);

} // namespace confine::lower

#endif
