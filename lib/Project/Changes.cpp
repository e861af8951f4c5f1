//===- Changes.cpp - The lines that differ from a git revision ------------===//

#include "confine/Project/Changes.h"
#include "confine/Report/Paths.h"
#include "confine/Report/TextFile.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/FileUtilities.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/Program.h"

using namespace llvm;
using confine::report::failure;

namespace confine::project {

/// The output of git, or its complaint.
static Expected<std::string> git(StringRef Folder, ArrayRef<StringRef> Args) {
  ErrorOr<std::string> Program = sys::findProgramByName("git");
  if (!Program)
    return failure("git is not on the PATH");
  SmallString<128> Paths[2];
  FileRemover Removers[2];
  for (int I = 0; I != 2; ++I) {
    if (std::error_code Problem =
            sys::fs::createTemporaryFile("confine-git", "txt", Paths[I]))
      return failure("cannot make a temporary file: " + Problem.message());
    Removers[I].setFile(Paths[I]);
  }
  std::vector<StringRef> Line = {"git", "-C", Folder};
  append_range(Line, Args);
  int Status = sys::ExecuteAndWait(
      *Program, Line, {}, {StringRef(""), Paths[0].str(), Paths[1].str()});
  report::SourceCache Output;
  if (Status == 0)
    return Output.text(Paths[0]).str();
  return failure("git " + Args.front() +
                 " failed: " + Output.line(Paths[1], 1));
}

/// Git puts an unusual name in quotes, with the escapes of C.
static std::string unquote(StringRef Name) {
  if (!Name.consume_front("\""))
    return Name.str();
  std::string Plain;
  for (Name.consume_back("\""); !Name.empty(); Name = Name.substr(1)) {
    uint8_t Byte = 0;
    if (!Name.consume_front("\\")) {
      Plain += Name.front();
    } else if (!Name.take_front(3).getAsInteger(8, Byte)) {
      Plain += static_cast<char>(Byte);
      Name = Name.substr(2);
    } else if (size_t At = StringRef("abfnrtv").find(Name.take_front());
               At != StringRef::npos) {
      Plain += "\a\b\f\n\r\t\v"[At];
    } else {
      Plain += Name.take_front();
    }
  }
  return Plain;
}

void Changes::readDiff(StringRef Diff) {
  std::set<unsigned> *Current = nullptr;
  bool InHeader = false;
  unsigned Number = 0;
  for (StringRef Line : split(Diff, '\n')) {
    if (Line.consume_front("diff --git ")) {
      InHeader = true;
      Current = nullptr;
    } else if (InHeader && Line.consume_front("+++ ")) {
      std::string Name = unquote(Line.rtrim('\t'));
      if (StringRef Path = Name; Path.consume_front("b/"))
        Current = &Lines[Path.str()];
    } else if (Line.consume_front("@@ ")) {
      InHeader = false;
      Line.split('+').second.consumeInteger(10, Number);
    } else if (!InHeader && Current && Line.consume_front("+")) {
      Current->insert(Number++);
    } else if (Line.empty() || Line.front() == ' ') {
      ++Number;
    }
  }
}

Expected<Changes> Changes::since(StringRef Revision) {
  auto Fail = [&](const Twine &Cause) {
    return failure("--changed-since=" + Revision + ": " + Cause);
  };
  Changes Result;
  std::string Text;
  if (Error Problem = git(".", {"rev-parse", "--show-toplevel"}).moveInto(Text))
    return Fail(toString(std::move(Problem)));
  Result.Root = report::realPath(".", StringRef(Text).drop_back());

  Expected<std::string> Base =
      git(Result.Root, {"rev-parse", "--verify", "--quiet", "--end-of-options",
                        (Revision + "^{tree}").str()});
  // Before the first commit, all is new.
  if (!Base && Revision == "HEAD") {
    consumeError(Base.takeError());
    Base = git(Result.Root, {"hash-object", "-t", "tree", "--stdin"});
  }
  if (errorToBool(Base.takeError()))
    return Fail(
        "git knows no such revision; a shallow clone may have to fetch it");

  // The user's configuration must not change the format.
  if (Error Problem =
          git(Result.Root, {"diff", "--unified=0", "--text", "--no-color",
                            "--no-ext-diff", "--no-textconv", "--find-renames",
                            "--submodule=diff", "--src-prefix=a/",
                            "--dst-prefix=b/", StringRef(*Base).trim(), "--"})
              .moveInto(Text))
    return Fail(toString(std::move(Problem)));
  Result.readDiff(Text);

  if (Error Problem =
          git(Result.Root, {"ls-files", "-z", "--others", "--exclude-standard"})
              .moveInto(Text))
    return Fail(toString(std::move(Problem)));
  for (StringRef Path : split(Text, '\0'))
    Result.Untracked.insert(Path.rtrim('/').str());
  return Result;
}

bool Changes::touch(const report::Remark &R) const {
  std::string Path = report::relativePath(report::realPath(".", R.File), Root);
  for (StringRef Part = Path; !Part.empty();
       Part = sys::path::parent_path(Part))
    if (Untracked.count(Part))
      return true;
  auto Changed = Lines.find(Path);
  return Changed != Lines.end() && (!R.Line || Changed->second.count(R.Line));
}

bool Changes::touch(const report::Diagnostic &D) const {
  // One with no file is about the command line, which is always new.
  return D.Main.File.empty() || touch(D.Main) ||
         any_of(D.Notes, [&](const report::Remark &Note) {
           return Note.Line && touch(Note);
         });
}

} // namespace confine::project
