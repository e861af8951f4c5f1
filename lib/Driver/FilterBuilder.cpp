//===- FilterBuilder.cpp - What a syntax tree knows of a place ------------===//

#include "FilterBuilder.h"
#include "clang/AST/DeclCXX.h"
#include "clang/Basic/FileManager.h"

using namespace clang;

namespace confine::driver {

FilterBuilder::FilterBuilder(const SourceManager &Sources,
                             const lower::Annotations &Marks,
                             const CheckSet &Checks,
                             const core::Locator &Places, Filter &Result)
    : Sources(Sources), Marks(Marks), Checks(Checks), Places(Places),
      Result(Result) {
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

void FilterBuilder::addSilenced(SourceLocation At, CheckSet &Silent) const {
  auto Add = [&](const report::Suppressions &Known, unsigned Line) {
    for (analysis::Check Kind : Known.at(Line))
      Silent.set(Kind, true);
  };
  FileID File = Sources.getFileID(At);
  auto Own = Comments.find(File);
  if (Own == Comments.end())
    Own = Comments.try_emplace(File, Sources.getBufferData(File)).first;
  if (!Own->second.empty())
    Add(Own->second, Sources.getSpellingLineNumber(At));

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
  Add(Other->second, Original.getLine());
}

core::Position FilterBuilder::locate(core::Location Loc) const {
  core::Position Place = Places.locate(Loc);
  if (!Place.Line)
    return Place;
  Filter::File &In = fileOf(Place);
  SourceLocation At = SourceLocation::getFromRawEncoding(Loc);
  if (Place.Line > In.LastUserLine && !Marks.isInLibrary(At))
    In.LastUserLine = Place.Line;

  // The comment may stand in a macro, or at any use of it on the way here.
  CheckSet Silent;
  for (; At.isMacroID(); At = Sources.getImmediateExpansionRange(At).getBegin())
    addSilenced(Sources.getSpellingLoc(At), Silent);
  addSilenced(At, Silent);
  if (!Silent.empty())
    In.Silenced[{Place.Line, Place.Column}].add(Silent);
  return Place;
}

} // namespace confine::driver
