//===- IslandMatchers.h - Finds the islands and their code ------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_ANNOTATIONS_ISLANDMATCHERS_H
#define CONFINE_LIB_LOWER_ANNOTATIONS_ISLANDMATCHERS_H

#include "MarkTable.h"

namespace confine::lower {

/// Which of \p Annotated define an owner, rep, view or module class, or a
/// subclass of one.
std::vector<const clang::CXXRecordDecl *>
matchIslandClasses(llvm::ArrayRef<const clang::Decl *> Annotated,
                   MarkTable &Marks);

/// Which of \p Annotated are functions that are marked `module` themselves.
std::vector<const clang::FunctionDecl *>
matchModuleFunctions(llvm::ArrayRef<const clang::Decl *> Annotated,
                     MarkTable &Marks);

/// Finds the declarations that hold the code of a class.
class MemberMatcher {
public:
  MemberMatcher();
  ~MemberMatcher();

  /// Of \p Members, in order: each function that can run, each class, and each
  /// member that a `using` makes public. A template stands for its instances.
  std::vector<const clang::Decl *>
  match(llvm::ArrayRef<const clang::Decl *> Members) const;

private:
  struct Pattern;
  std::unique_ptr<const Pattern> Wanted;
};

} // namespace confine::lower

#endif
