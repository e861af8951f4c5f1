//===- MarkChecker.h - Misplaced and contradictory marks --------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_ANNOTATIONS_MARKCHECKER_H
#define CONFINE_LIB_LOWER_ANNOTATIONS_MARKCHECKER_H

#include "MarkTable.h"
#include "confine/Lower/MarkProblem.h"

namespace confine::lower {

class MarkChecker {
public:
  explicit MarkChecker(MarkTable &Table)
      : Table(Table), Unsuited(Table.options().size()) {}

  /// Looks at a declaration as it is written, not at an instantiation.
  void check(const clang::Decl *D);
  /// Adds what shows only once every class of an island is known.
  std::vector<MarkProblem>
  finish(llvm::ArrayRef<const clang::CXXRecordDecl *> Classes);
  /// Whether the option at \p Index named a declaration, suitable or not.
  bool matched(size_t Index) const {
    return Table.options()[Index].FirstMatch || Unsuited[Index];
  }

private:
  void checkAttributes(const clang::Decl *D);
  void checkConflicts(const clang::NamedDecl *D);
  void checkRepFields(llvm::ArrayRef<const clang::CXXRecordDecl *> Classes);
  void report(const clang::Decl *D, clang::SourceLocation At,
              const llvm::Twine &Text);

  MarkTable &Table;
  /// For each option, a declaration of that name which cannot have the mark.
  std::vector<const clang::NamedDecl *> Unsuited;
  /// Fields marked `rep` in a class that is not marked itself.
  std::vector<const clang::FieldDecl *> StrayFields;
  std::vector<MarkProblem> Problems;
};

} // namespace confine::lower

#endif
