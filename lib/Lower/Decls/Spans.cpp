//===- Spans.cpp - Places in the source, for the calculus -----------------===//

#include "Spans.h"

using namespace clang;

namespace confine::lower {

core::Span spanOf(SourceLocation Caret, SourceRange Range) {
  return {Caret.getRawEncoding(), Range.getBegin().getRawEncoding(),
          Range.getEnd().getRawEncoding()};
}

core::Span spanOf(const NamedDecl *D) {
  return spanOf(D->getLocation(), D->getLocation());
}

} // namespace confine::lower
