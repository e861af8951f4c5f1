//===- Classes.cpp - Comparing two versions of a C++ class ----------------===//

#include "confine/Compare/Classes.h"
#include "Difference.h"
#include "confine/Infer/Trial.h"
#include "confine/Project/Bytes.h"
#include "confine/Report/TextFile.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

using namespace llvm;
using confine::report::ExitCode;
using confine::report::failure;
using confine::report::giveUp;

namespace confine::compare {
namespace {

struct Version {
  std::string Place;
  Interface Seen;
  std::vector<std::string> Leaks, Doubts, Caveats;
};

Expected<project::Project> load(project::Request Asked,
                                const VersionSource &Source) {
  Asked.Files.clear();
  Asked.Audit = true;
  if (sys::fs::is_directory(Source.Path) ||
      sys::path::extension(Source.Path) == ".json")
    Asked.Build = Source.Path;
  else
    Asked.Files.push_back(Source.Path);
  Expected<project::Project> Files = project::load(Asked);
  if (Files)
    for (project::Job &Current : Files->Jobs) {
      std::vector<std::string> &Args = Current.Compile.CommandLine;
      Args.insert(Args.begin() + 1, Source.Flags.begin(), Source.Flags.end());
    }
  return Files;
}

Expected<Version> read(Expected<project::Project> Files, StringRef Path,
                       const std::string &Owner) {
  if (!Files)
    return Files.takeError();
  // The verdict is about what clients can see, whichever checks are wanted.
  for (project::Job &Current : Files->Jobs)
    for (analysis::Check Kind : report::allChecks())
      if (driver::CheckSet::defaults().has(Kind))
        Current.Options.Checks.set(Kind, true);
  std::vector<Interface> Parts(Files->Jobs.size());
  auto Read = [&](size_t I, clang::ASTContext &Context,
                  const driver::Directives &) {
    return project::toBytes(readInterface(Context, Files->Jobs[I], Owner));
  };
  auto Keep = [&](size_t I, StringRef Text) {
    return project::fromBytes(Text, Parts[I])
               ? Error::success()
               : failure("its worker gave a damaged result");
  };
  project::Inspector Beside{Read, Keep, Owner};
  Expected<infer::Study> Project =
      infer::study(*Files, /*EveryClass=*/false, &Beside);
  if (!Project)
    return Project.takeError();
  if (!Project->Read.Failures.empty())
    return failure("cannot compare without all of '" + Path + "'");
  const infer::Census &Classes = Project->Classes;
  Expected<const infer::ClassFacts *> Class =
      Classes.require(Owner, "'" + Path + "' defines");
  if (!Class)
    return Class.takeError();

  Version Result;
  Result.Place = (*Class)->Place.first + ":" + utostr((*Class)->Place.second);
  for (Interface &Part : Parts)
    Result.Seen.merge(std::move(Part));
  infer::Islands Proposed = infer::proposeIslands(*Project);
  Result.Doubts = Proposed.at(Owner).Doubts;
  infer::Outcome Tried =
      infer::Trials(*Project, Proposed, /*Infers=*/true).settle({Owner});
  std::set<infer::Leak> Found = infer::leaksOf(Owner, Tried.Found, Classes);
  for (const std::string &Heir :
       infer::faultySubclasses(Owner, Tried.Found, Classes))
    Found.merge(Tried.Found[Heir]);
  for (const infer::Leak &Each : Found)
    (Each.isCertain()                                       ? Result.Leaks
     : Each.Means == infer::Leak::Gap || Each.Warning.Fails ? Result.Doubts
                                                            : Result.Caveats)
        .push_back(Each.line());
  for (const std::string &Place : Tried.Transfers[Owner])
    Result.Caveats.push_back(Place + ", rep changes hands");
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
    if (!Shows && !Unknown)
      section("Caveat: the abstraction theorem covers no transfer or "
              "assumption, and the " +
                  Which + " version has these",
              Side->Caveats);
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
  return Shows || Unknown ? ExitCode::Findings : ExitCode::Clean;
}

} // namespace

ExitCode compareClasses(const project::Request &Common,
                        const VersionSource &OldSource,
                        const VersionSource &NewSource) {
  Expected<project::Project> OldFiles = load(Common, OldSource);
  if (!OldFiles)
    return giveUp(OldFiles.takeError());
  std::vector<std::string> Owners;
  for (const lower::MarkedName &Name :
       drop_begin(OldFiles->Given.Names, OldFiles->Given.NamesFromConfig))
    if (Name.Kind == lower::Mark::Owner)
      Owners.push_back(StringRef(Name.Pattern).ltrim(':').str());
  if (Owners.size() != 1 || StringRef(Owners[0]).contains('*'))
    return giveUp("name the one class to compare, with --owner=NAME");

  Expected<Version> Old = read(std::move(OldFiles), OldSource.Path, Owners[0]);
  if (!Old)
    return giveUp(Old.takeError());
  Expected<Version> New =
      read(load(Common, NewSource), NewSource.Path, Owners[0]);
  if (!New)
    return giveUp(New.takeError());
  return conclude(Owners[0], *Old, *New);
}

} // namespace confine::compare
