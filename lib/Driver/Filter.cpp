//===- Filter.cpp - Which findings the user wants to see ------------------===//

#include "Filter.h"
#include "confine/Driver/Driver.h"
#include "confine/Report/Suppression.h"
#include "clang/AST/DeclCXX.h"
#include "clang/Basic/FileManager.h"

using namespace clang;

namespace confine::driver {

Filter::Filter(const SourceManager &Sources, const lower::Annotations &Marks,
               const CheckSet &Checks)
    : Sources(Sources), Checks(Checks) {
  for (const CXXRecordDecl *Record : Marks.classes())
    if (Marks.isNamedByOption(Record))
      Named.insert(Record->getLocation().getRawEncoding());
}

bool Filter::wasAskedAbout(const analysis::Finding &Found) const {
  auto IsNamed = [&](const core::Class *Class) {
    return Class && Named.count(Class->At.Caret);
  };
  // Annotations reports on a system header only where an option points there.
  return Found.How == analysis::Fault::BadAnnotation || IsNamed(Found.Owner) ||
         (Found.Via && IsNamed(Found.Via->Parent)) ||
         (Found.In && IsNamed(Found.In->Parent));
}

bool Filter::hasNoLint(SourceLocation At, analysis::Check Kind) const {
  FileID File = Sources.getFileID(At);
  if (report::isSuppressed(Sources.getBufferData(File),
                           Sources.getSpellingLineNumber(At), Kind))
    return true;
  // Preprocessed input has lost its comments, but the original may be at hand.
  PresumedLoc Original = Sources.getPresumedLoc(At);
  if (Original.isInvalid() || Original.getFilename() == Sources.getFilename(At))
    return false;
  auto Text = Sources.getFileManager().getBufferForFile(Original.getFilename());
  return Text &&
         report::isSuppressed((*Text)->getBuffer(), Original.getLine(), Kind);
}

bool Filter::admits(const analysis::Finding &Found) const {
  if (!Checks.has(Found.Kind))
    return false;
  SourceLocation At = toClang(Found.At.Caret);
  if (At.isInvalid())
    return true;
  if (Sources.isInSystemHeader(At) && !wasAskedAbout(Found))
    return false;
  // The comment may stand in a macro, or at any use of it on the way here.
  for (; At.isMacroID(); At = Sources.getImmediateExpansionRange(At).getBegin())
    if (hasNoLint(Sources.getSpellingLoc(At), Found.Kind))
      return false;
  return !hasNoLint(At, Found.Kind);
}

} // namespace confine::driver
