//===- CompareCommand.cpp - confine compare -------------------------------===//

#include "Commands.h"
#include "Difference.h"
#include "Output.h"
#include "Trial.h"
#include "confine/Report/TextFile.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

using namespace llvm;
using confine::report::failure;

namespace confine::tool {
namespace {

struct Version {
  std::string Place;
  Interface Seen;
  std::vector<std::string> Leaks, Doubts;
};

Expected<Project> load(const ProjectFlags &Input, const std::string &Path,
                       ArrayRef<std::string> Flags) {
  bool IsBuild =
      sys::fs::is_directory(Path) || sys::path::extension(Path) == ".json";
  Expected<Project> Files =
      IsBuild ? Input.load({}, Path) : Input.load(Path, Input.build());
  if (Files)
    for (Job &Current : Files->Jobs) {
      std::vector<std::string> &Args = Current.Compile.CommandLine;
      Args.insert(Args.begin() + 1, Flags.begin(), Flags.end());
    }
  return Files;
}

Expected<Version> read(Expected<Project> Files, StringRef Path,
                       const std::string &Owner) {
  if (!Files)
    return Files.takeError();
  std::vector<Interface> Parts(Files->Jobs.size());
  Expected<Census> Classes =
      takeCensus(*Files, [&](size_t I, clang::ASTContext &Context) {
        Parts[I] = readInterface(Context, Files->Jobs[I], Owner);
      });
  if (!Classes)
    return Classes.takeError();
  printFailures(Classes->Failures);
  if (!Classes->Failures.empty())
    return failure("cannot compare without all of '" + Path + "'");
  const ClassFacts *Class = Classes->find(Owner);
  if (!Class) {
    std::string Hint;
    for (const auto &Entry : Classes->Classes)
      if (StringRef(Entry.first).take_back(Owner.size() + 2) == "::" + Owner)
        Hint = "; did you mean '" + Entry.first + "'?";
    return failure("'" + Path + "' defines no class '" + Owner +
                   "' outside system headers" + Hint);
  }

  Version Result;
  Result.Place = Class->Place.first + ":" + utostr(Class->Place.second);
  for (Interface &Part : Parts)
    Result.Seen.merge(std::move(Part));
  Islands Proposed = proposeIslands(*Classes, /*Infer=*/true);
  Result.Doubts = Proposed.at(Owner).Doubts;
  // The verdict is about what clients can see, whichever checks are wanted.
  for (Job &Current : Files->Jobs)
    for (analysis::Check Kind : report::allChecks())
      if (driver::CheckSet::defaults().has(Kind))
        Current.Options.Checks.set(Kind, true);
  Expected<Leaks> Found = tryOwners(*Files, *Classes, Proposed, {Owner});
  if (!Found)
    return Found.takeError();
  for (const Leak &Each : leaksOf(Owner, *Found, *Classes))
    (Each.isCertain() ? Result.Leaks : Result.Doubts).push_back(Each.line());
  return Result;
}

void section(const Twine &Title, ArrayRef<std::string> Lines) {
  if (!Lines.empty())
    outs() << '\n' << Title << ":\n  " << join(Lines, "\n  ") << '\n';
}

ExitCode conclude(const std::string &Owner, const Version &Old,
                  const Version &New) {
  Difference Change = differenceOf(Old.Seen, New.Seen);
  bool Shows =
      !Change.Visible.empty() || !Old.Leaks.empty() || !New.Leaks.empty();
  bool Unknown = !Old.Doubts.empty() || !New.Doubts.empty();
  outs() << "old: " << Old.Place << "\nnew: " << New.Place << "\n\n";
  if (Shows)
    outs() << "A client may see a change to '" << Owner << "'.\n";
  else if (Unknown)
    outs() << "Cannot tell whether a client may see a change to '" << Owner
           << "'.\n";
  else if (Change.ToCompare.empty() && Change.Unused.empty())
    outs() << "'" << Owner << "' is confined, and has not changed.\n";
  else
    outs() << "The change to '" << Owner
           << "' touches its representation alone:\nboth versions are "
              "confined, and have the same interface.\n";

  section("The interface differs", Change.Visible);
  for (const Version *Side : {&Old, &New}) {
    StringRef Which = Side == &Old ? "old" : "new";
    section("The " + Which + " version is not confined", Side->Leaks);
    section("The " + Which + " version is not fully checked", Side->Doubts);
  }
  if (!Shows && !Unknown && !Change.ToCompare.empty()) {
    section("Still to compare, by reading or testing", Change.ToCompare);
    outs() << "\nFind a relation between the old and the new rep that the "
              "constructors set up\nand the others keep, with equal results "
              "and equal effects outside the object.\nIf there is one, no "
              "client can tell the versions apart by what they do.\nThat is "
              "not checked here, and neither are size, speed or threads.\n";
  }
  section("No subclass in these files uses these, but one elsewhere may",
          Change.Unused);
  section("Code outside the class changed too, and is not covered",
          Change.Elsewhere);
  return Shows || Unknown ? Findings : Clean;
}

} // namespace

int runCompare(ArrayRef<const char *> Args) {
  Command Line("compare", "Tells whether a change to a class touches its "
                          "representation alone: OLD NEW --owner=NAME.");
  ProjectFlags Input(Line);
  cl::list<std::string> OldFlags(
      "old-flag", cl::desc("A compiler flag for the old version alone"),
      cl::value_desc("flag"), cl::sub(Line.options()));
  cl::list<std::string> NewFlags(
      "new-flag", cl::desc("A compiler flag for the new version alone"),
      cl::value_desc("flag"), cl::sub(Line.options()));
  if (!Line.parse(Args))
    return CouldNotRun;
  ArrayRef<std::string> Paths = Input.files();
  if (Paths.size() != 2)
    return giveUp(failure("name two versions, each a file or a build folder: "
                          "confine compare OLD NEW --owner=NAME"));
  Expected<Project> OldFiles = load(Input, Paths[0], OldFlags);
  if (!OldFiles)
    return giveUp(OldFiles.takeError());
  std::vector<std::string> Owners;
  for (const lower::MarkedName &Name :
       drop_begin(OldFiles->Given.Names, OldFiles->Given.NamesFromConfig))
    if (Name.Kind == lower::Mark::Owner)
      Owners.push_back(StringRef(Name.Pattern).ltrim(':').str());
  if (Owners.size() != 1 || StringRef(Owners[0]).contains('*'))
    return giveUp(failure("name the one class to compare, with --owner=NAME"));

  Expected<Version> Old = read(std::move(OldFiles), Paths[0], Owners[0]);
  if (!Old)
    return giveUp(Old.takeError());
  Expected<Version> New =
      read(load(Input, Paths[1], NewFlags), Paths[1], Owners[0]);
  if (!New)
    return giveUp(New.takeError());
  return conclude(Owners[0], *Old, *New);
}

} // namespace confine::tool
