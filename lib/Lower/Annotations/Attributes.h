//===- Attributes.h - The conf:: attributes ---------------------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_ANNOTATIONS_ATTRIBUTES_H
#define CONFINE_LIB_LOWER_ANNOTATIONS_ATTRIBUTES_H

#include "confine/Lower/Marks.h"
#include "clang/Basic/SourceLocation.h"
#include "llvm/ADT/SmallVector.h"

namespace clang {
class ASTContext;
class Decl;
} // namespace clang

namespace confine::lower {

struct WrittenMark {
  Mark Kind;
  clang::SourceLocation At;
  bool HasArguments;
};

/// The attributes on this one declaration, whether they belong there or not.
llvm::SmallVector<WrittenMark, 2> writtenMarks(const clang::Decl *D);

/// Whether the parser met an attribute. One that came in a precompiled header
/// or a module may not count.
bool parsedAnyMark(const clang::ASTContext &Context);
/// Whether it met one in a system header, be that precompiled or not.
bool parsedMarkInSystemHeader(const clang::ASTContext &Context);

} // namespace confine::lower

#endif
