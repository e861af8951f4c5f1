//===- Overriders.h - The methods that virtual calls may run ----*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_DECLS_OVERRIDERS_H
#define CONFINE_LIB_LOWER_DECLS_OVERRIDERS_H

#include "Library/Shapes.h"
#include "llvm/ADT/SetVector.h"
#include <optional>

namespace confine::lower {

/// Chooses the overriders whose bodies are translated: those of the classes
/// that island code makes, for the methods that it calls.
class Overriders {
public:
  Overriders(const clang::ASTContext &Context, const Annotations &Marks,
             Shapes &Types)
      : Context(Context), Marks(Marks), Types(Types) {}

  /// Notes that objects of \p Class exist.
  void instantiate(const clang::CXXRecordDecl *Class);
  void callVirtually(const clang::CXXMethodDecl *Method);
  /// The overriders that the calls so far may run.
  std::vector<const clang::CXXMethodDecl *> mayRun();

private:
  bool isCalled(const clang::CXXMethodDecl *Method) const;
  /// The classes of the file that have a virtual method and a base.
  llvm::ArrayRef<const clang::CXXRecordDecl *> subclasses();

  const clang::ASTContext &Context;
  const Annotations &Marks;
  Shapes &Types;
  llvm::SetVector<const clang::CXXMethodDecl *> Called;
  llvm::SetVector<const clang::CXXRecordDecl *> Instantiated;
  std::optional<std::vector<const clang::CXXRecordDecl *>> Subclasses;
};

} // namespace confine::lower

#endif
