//===- Elements.h - Values whose type the client chose ----------*- C++ -*-===//
//
// In `Stack<int>`, `items_[i]` is an element and `size_` is not, though both
// are an int. So an element is known by its type and by the declarations that
// the expression goes through.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_LOWER_DECLS_ELEMENTS_H
#define CONFINE_LIB_LOWER_DECLS_ELEMENTS_H

#include "Islands.h"

namespace confine::lower {

class Elements {
public:
  /// For the code in \p Function, which may be null.
  Elements(const clang::Decl *Function, const Islands &Inside,
           const Annotations &Marks, Shapes &Types);

  bool empty() const { return Chosen.empty(); }
  bool isChosen(clang::QualType T) const;
  /// False if \p E goes through a declaration whose type the island chose.
  bool mayHoldElements(const clang::Expr *E) const;
  /// Whether the object of type \p T that \p E names or points to is an
  /// element.
  bool isElement(clang::QualType T, const clang::Expr *E) const {
    return isChosen(T) && mayHoldElements(E);
  }

private:
  /// The expression that \p E takes its value from, or null with the answer in
  /// \p May.
  const clang::Expr *source(const clang::Expr *E, bool &May) const;

  const Islands &Inside;
  const Annotations &Marks;
  Shapes &Types;
  llvm::SmallVector<const clang::Type *, 2> Chosen;
};

/// The type that \p Field has in its template, or else its own.
clang::QualType declaredType(const clang::FieldDecl *Field);

} // namespace confine::lower

#endif
