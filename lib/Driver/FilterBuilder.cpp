//===- FilterBuilder.cpp - What a syntax tree knows of a place ------------===//

#include "FilterBuilder.h"
#include "clang/AST/ASTContext.h"
#include "clang/AST/DeclCXX.h"
#include "clang/Basic/FileManager.h"

using namespace clang;

namespace confine::driver {

FilterBuilder::FilterBuilder(const ASTContext &Context,
                             const lower::Annotations &Marks,
                             const Directives &Said, const CheckSet &Checks,
                             const core::Locator &Places, Filter &Result,
                             SourceIndex *Index)
    : Context(Context), Sources(Context.getSourceManager()), Marks(Marks),
      Said(Said), Checks(Checks), Places(Places), Result(Result), Index(Index) {
  for (const CXXRecordDecl *Record : Marks.classes())
    if (Marks.isNamedByOption(Record)) {
      core::Position At = Places.locate(Record->getLocation().getRawEncoding());
      fileOf(At).Named.emplace(At.Line, At.Column);
    }
}

Filter::File &FilterBuilder::fileOf(core::Position At) const {
  Filter::File *&In = Files[At.File.data()];
  if (!In) {
    In = &Result.Files[At.File.str()];
    In->Checks = Checks;
  }
  return *In;
}

void FilterBuilder::addCommented(SourceLocation At, core::Position Shown,
                                 CheckSet &Silent) const {
  FileID File = Sources.getFileID(At);
  auto Add = [&](const report::Suppressions &Known, unsigned Line, bool IsOwn) {
    for (const report::Suppressions::Range &R : Known.ranges()) {
      if (Line < R.First || R.Last < Line)
        continue;
      Silent.set(R.Kind, true);
      if (!IsOwn || !Index)
        continue;
      auto Comment = Index->Comments.find(placeOf(
          Sources.getComposedLoc(File, R.Offset).getRawEncoding(), Places));
      if (Comment != Index->Comments.end()) {
        Comment->second.Checks.insert(R.Kind);
        Comment->second.Covers.emplace(Shown.File, Shown.Line, Shown.Column);
      }
    }
  };
  auto Own = Comments.find(File);
  if (Own == Comments.end())
    Own = Comments.try_emplace(File, Sources.getBufferData(File)).first;
  if (!Own->second.ranges().empty())
    Add(Own->second, Sources.getSpellingLineNumber(At), /*IsOwn=*/true);

  // Preprocessed input has lost its comments, but the original may be at hand.
  if (!Sources.getSLocEntry(File).getFile().hasLineDirectives())
    return;
  PresumedLoc Original = Sources.getPresumedLoc(At);
  if (Original.isInvalid() || Original.getFilename() == Sources.getFilename(At))
    return;
  StringRef Name = Original.getFilename();
  auto Other = OriginalComments.find(Name);
  if (Other == OriginalComments.end()) {
    auto Text = Sources.getFileManager().getBufferForFile(Name);
    Other = OriginalComments.try_emplace(Name, Text ? (*Text)->getBuffer() : "")
                .first;
  }
  Add(Other->second, Original.getLine(), /*IsOwn=*/false);
}

void FilterBuilder::addIgnored(SourceLocation At, CheckSet &Silent) const {
  Severities Levels = Said.severities(At);
  for (unsigned Kind = 0; Kind != Levels.size(); ++Kind)
    if (Levels[Kind] == Severity::Ignored)
      Silent.set(static_cast<analysis::Check>(Kind), true);
  if (!Attributed)
    Attributed = suppressedRanges(Context, Marks);
  for (const auto &[Range, Named] : *Attributed)
    if (Sources.isPointWithin(Sources.getExpansionLoc(At), Range.getBegin(),
                              Range.getEnd()))
      Silent.add(Named);
}

core::Position FilterBuilder::locate(core::Location Loc) const {
  core::Position Place = Places.locate(Loc);
  if (!Place.Line)
    return Place;
  Filter::File &In = fileOf(Place);
  SourceLocation At = SourceLocation::getFromRawEncoding(Loc);
  if (Place.Line > In.LastUserLine && !Marks.isInLibrary(At))
    In.LastUserLine = Place.Line;

  CheckSet Silent;
  addIgnored(At, Silent);
  // The comment may stand in a macro, or at any use of it on the way here.
  for (; At.isMacroID(); At = Sources.getImmediateExpansionRange(At).getBegin())
    addCommented(Sources.getSpellingLoc(At), Place, Silent);
  addCommented(At, Place, Silent);
  if (!Silent.empty())
    In.Silenced[{Place.Line, Place.Column}].add(Silent);
  return Place;
}

} // namespace confine::driver
