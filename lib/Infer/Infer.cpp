//===- Infer.cpp - Finding the classes that are confined ------------------===//

#include "confine/Infer/Infer.h"
#include "ConfigWriter.h"
#include "SourceMarker.h"
#include "confine/Infer/Trial.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FormatVariadic.h"
#include "llvm/Support/WithColor.h"

using namespace llvm;
using confine::report::ExitCode;
using confine::report::giveUp;

namespace confine::infer {
namespace {

struct Verdicts {
  NameSet Confined, Undecided;
  /// With the number of their findings, so that the fewest come first.
  std::set<std::pair<size_t, std::string>> Leaking;
  /// What counts against each class.
  Leaks Against;
};

/// Tries all candidates at once, and then those that passed by themselves,
/// until that is clean: the last trial is what `confine check` is going to see.
Expected<Verdicts> judge(const project::Project &Files, const Census &Classes,
                         const Islands &Proposed) {
  NameSet Owners;
  for (const auto &Entry : Proposed)
    Owners.insert(Entry.first);
  Verdicts Result;
  for (size_t Before = 0; !Owners.empty() && Owners.size() != Before;) {
    Before = Owners.size();
    Expected<Leaks> Found = tryOwners(Files, Classes, Proposed, Owners);
    if (!Found)
      return Found.takeError();
    for (const std::string &Name : NameSet(Owners)) {
      std::set<Leak> Own = leaksOf(Name, *Found, Classes);
      if (any_of(Own, [](const Leak &L) { return L.isCertain(); }))
        Result.Leaking.emplace(Own.size(), Name);
      else if (!Own.empty() || !Proposed.at(Name).Doubts.empty())
        Result.Undecided.insert(Name);
      else
        continue;
      Result.Against[Name] = std::move(Own);
      Owners.erase(Name);
    }
    Result.Against[""] = (*Found)[""];
  }
  Result.Confined = std::move(Owners);
  return Result;
}

void printClass(const Island &Each, StringRef Remark) {
  outs() << "  " << Each.Owner->Name << " (" << Each.Owner->Place.first << ':'
         << Each.Owner->Place.second << ')' << Remark << '\n';
  for (const ProposedMark &M : drop_begin(Each.Marks))
    outs() << "    " << lower::markName(M.Kind) << ": " << M.On->Name << '\n';
}

void printLeaks(const std::set<Leak> &Found) {
  for (const Leak &Each : Found)
    outs() << "    " << Each.line() << '\n';
}

void print(Verdicts &Result, const Census &Classes, const Islands &Proposed,
           unsigned MaxLeaks) {
  if (!Result.Confined.empty())
    outs() << "Confined:\n";
  for (const std::string &Name : Result.Confined)
    printClass(Proposed.at(Name), "");

  if (!Result.Leaking.empty())
    outs() << "Not confined, fewest leaks first:\n";
  bool Abridged = false;
  for (const auto &[Count, Name] : Result.Leaking) {
    printClass(Proposed.at(Name),
               ": " + report::counted(Count, "leak", "leaks"));
    Abridged |= Count > MaxLeaks;
    if (Count <= MaxLeaks)
      printLeaks(Result.Against[Name]);
  }
  if (Abridged)
    outs() << "  (Raise --max-leaks=" << MaxLeaks << " to see them all.)\n";

  if (!Result.Undecided.empty())
    outs() << "Undecided:\n";
  for (const std::string &Name : Result.Undecided) {
    ArrayRef<std::string> Doubts = Proposed.at(Name).Doubts;
    printClass(Proposed.at(Name),
               Doubts.empty() ? "" : ": " + join(Doubts, "; "));
    printLeaks(Result.Against[Name]);
  }
  if (!Result.Against[""].empty())
    outs() << "Other findings:\n";
  printLeaks(Result.Against[""]);

  outs() << "Summary: "
         << report::counted(Classes.Classes.size(), "class", "classes")
         << ", of which " << Proposed.size() << " could be owners";
  if (!Proposed.empty())
    outs() << formatv(
        ": {0} confined ({1:P0}), {2} not confined, {3} undecided",
        Result.Confined.size(),
        double(Result.Confined.size()) / double(Proposed.size()),
        Result.Leaking.size(), Result.Undecided.size());
  outs() << ".\n";
  outs().flush();
}

Error save(const project::Project &Files, const Islands &Proposed,
           const NameSet &Confined, bool ToConfig, bool ToSource) {
  std::vector<ProposedMark> ForSource;
  // The verdicts rest on the names of the command line too.
  lower::MarkedNames ForConfig;
  copy_if(drop_begin(Files.Given.Names, Files.Given.NamesFromConfig),
          std::back_inserter(ForConfig), [](const lower::MarkedName &Name) {
            return Name.Kind != lower::Mark::Owner;
          });
  for (const std::string &Name : Confined) {
    std::string Obstacle = whyNotInSource(Proposed.at(Name));
    if (!ToConfig && !Obstacle.empty())
      WithColor::note(errs(), "confine")
          << "'" << Name << "' is not marked, since " << Obstacle
          << "; add --write-config\n";
    for (const ProposedMark &M : Proposed.at(Name).Marks) {
      if (M.On->InSource.count(M.Kind))
        continue;
      if (ToSource && Obstacle.empty())
        ForSource.push_back(M);
      else
        ForConfig.push_back({M.Kind, M.On->Name});
    }
  }
  Edits Changes;
  if (Error Problem = addToSource(Files, ForSource, Changes))
    return Problem;
  if (ToConfig)
    if (Error Problem = addToConfig(Files, ForConfig, Changes))
      return Problem;
  if (Error Problem = commit(Changes))
    return Problem;
  for (const auto &Change : Changes)
    errs() << "confine: wrote '" << Change.first << "'\n";
  if (Changes.empty())
    errs() << "confine: there is nothing to add\n";
  return Error::success();
}

ExitCode conclude(const project::Project &Files, const Census &Classes,
                  const InferOptions &Options) {
  Islands Proposed = proposeIslands(Classes, /*Infer=*/true);
  Expected<Verdicts> Result = judge(Files, Classes, Proposed);
  if (!Result)
    return giveUp(Result.takeError());
  print(*Result, Classes, Proposed, Options.MaxLeaks);
  if (Classes.Classes.empty())
    WithColor::note(errs(), "confine")
        << "classes in system headers are left out\n";

  if (!Classes.Failures.empty())
    return Options.ToConfig || Options.ToSource
               ? giveUp("nothing is written, since not every file was checked")
               : ExitCode::CouldNotRun;
  if (Options.ToConfig || Options.ToSource)
    if (Error Problem = save(Files, Proposed, Result->Confined,
                             Options.ToConfig, Options.ToSource))
      return giveUp(std::move(Problem));
  return all_of(Result->Against, [](auto &Of) { return Of.second.empty(); })
             ? ExitCode::Clean
             : ExitCode::Findings;
}

} // namespace

ExitCode inferOwners(project::Project Files, const InferOptions &Options) {
  return withCensus(Files, [&](const Census &Classes) {
    return conclude(Files, Classes, Options);
  });
}

} // namespace confine::infer
