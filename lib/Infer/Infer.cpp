//===- Infer.cpp - Finding the classes that are confined ------------------===//

#include "confine/Infer/Infer.h"
#include "ConfigWriter.h"
#include "Diff.h"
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
Verdicts judge(Study &Project, Islands &Proposed) {
  const Census &Classes = Project.Classes;
  Trials Each(Project, Proposed, /*Infers=*/true);
  NameSet Owners;
  for (const auto &Entry : Proposed)
    Owners.insert(Entry.first);
  Verdicts Result;
  for (bool Changed = !Owners.empty(); Changed;) {
    Outcome Tried = Each.run(Owners);
    Changed = !Tried.Remarked.empty();
    for (const std::string &Name : NameSet(Owners)) {
      if (any_of(Tried.Remarked, [&](const std::string &Other) {
            return Other == Name || Classes.ancestors(Name).count(Other) ||
                   Classes.ancestors(Other).count(Name);
          }))
        continue;
      std::set<Leak> Own = leaksOf(Name, Tried.Found, Classes);
      std::vector<std::string> &Doubts = Proposed.at(Name).Doubts;
      if (NameSet Heirs = faultySubclasses(Name, Tried.Found, Classes);
          Own.empty() && !Heirs.empty())
        Doubts.push_back("its subclass '" + *Heirs.begin() +
                         "' would be an owner too, and is not proved");
      std::set<Leak> Certain;
      copy_if(Own, std::inserter(Certain, Certain.end()),
              std::mem_fn(&Leak::isCertain));
      if (!Certain.empty())
        Result.Leaking.emplace(Certain.size(), Name);
      else if (!Own.empty() || !Doubts.empty())
        Result.Undecided.insert(Name);
      else
        continue;
      Result.Against[Name] = std::move(Certain.empty() ? Own : Certain);
      Owners.erase(Name);
      Changed = true;
    }
    Result.Against[""] = Tried.Found[""];
    Changed &= !Owners.empty();
  }
  Result.Confined = std::move(Owners);
  return Result;
}

void printClass(const Island &Each, StringRef Remark, raw_ostream &OS) {
  OS << "  " << Each.Owner->Name << " (" << Each.Owner->Place.first << ':'
     << Each.Owner->Place.second << ')' << Remark << '\n';
  for (const ProposedMark &M : drop_begin(Each.Marks))
    OS << "    " << lower::markName(M.Kind) << ": " << M.On->Name << '\n';
}

void print(Verdicts &Result, const Census &Classes, const Islands &Proposed,
           unsigned MaxLeaks, raw_ostream &OS) {
  bool Abridged = false;
  auto PrintFindings = [&](const std::string &Name, size_t Most) {
    const std::set<Leak> &Found = Result.Against[Name];
    Abridged |= Found.size() > Most;
    for (const Leak &Each :
         make_range(Found.begin(),
                    std::next(Found.begin(), std::min(Most, Found.size()))))
      OS << "    " << Each.line() << '\n';
  };
  auto EndSection = [&] {
    if (std::exchange(Abridged, false))
      OS << "  (Raise --max-leaks=" << MaxLeaks << " to see them all.)\n";
  };

  if (!Result.Confined.empty())
    OS << "Confined:\n";
  for (const std::string &Name : Result.Confined)
    printClass(Proposed.at(Name), "", OS);

  if (!Result.Leaking.empty())
    OS << "Not confined, fewest leaks first:\n";
  for (const auto &[Count, Name] : Result.Leaking) {
    printClass(Proposed.at(Name),
               ": " + report::counted(Count, "leak", "leaks"), OS);
    PrintFindings(Name, Count <= MaxLeaks ? Count : 0);
  }
  EndSection();

  if (!Result.Undecided.empty())
    OS << "Undecided:\n";
  for (const std::string &Name : Result.Undecided) {
    std::vector<std::string> Doubts = Proposed.at(Name).Doubts;
    if (size_t Count = Result.Against[Name].size())
      Doubts.push_back(report::counted(Count, "open point", "open points"));
    printClass(Proposed.at(Name), ": " + join(Doubts, "; "), OS);
    PrintFindings(Name, MaxLeaks);
  }
  EndSection();
  if (!Result.Against[""].empty())
    OS << "Other findings:\n";
  PrintFindings("", SIZE_MAX);

  OS << "Summary: "
     << report::counted(Classes.Classes.size(), "class", "classes")
     << ", of which " << Proposed.size() << " could be owners";
  if (!Proposed.empty())
    OS << formatv(": {0} confined ({1:P0}), {2} not confined, {3} undecided",
                  Result.Confined.size(),
                  double(Result.Confined.size()) / double(Proposed.size()),
                  Result.Leaking.size(), Result.Undecided.size());
  OS << ".\n";
  OS.flush();
}

Error save(const project::Project &Files, const Islands &Proposed,
           const NameSet &Confined, const InferOptions &Options) {
  bool ToConfig = Options.ToConfig;
  bool ToSource = Options.ToSource || (Options.Diff && !ToConfig);
  std::set<std::pair<lower::Mark, const Markable *>> Done;
  std::vector<ProposedMark> ForSource;
  // The verdicts rest on the names of the command line too.
  lower::MarkedNames ForConfig;
  copy_if(drop_begin(Files.Given.Names, Files.Given.NamesFromConfig),
          std::back_inserter(ForConfig), [](const lower::MarkedName &Name) {
            return Name.Kind != lower::Mark::Owner;
          });
  for (const std::string &Name : Confined) {
    std::string Obstacle = whyNotInSource(Proposed.at(Name), Files);
    if (!ToConfig && !Obstacle.empty())
      WithColor::note(errs(), "confine")
          << "'" << Name << "' is not marked, since " << Obstacle
          << "; add --write-config\n";
    for (const ProposedMark &M : Proposed.at(Name).Marks) {
      if (M.On->InSource.count(M.Kind))
        continue;
      // Several owners may hand out one view.
      if (!ToSource || !Obstacle.empty())
        ForConfig.push_back({M.Kind, M.On->Name});
      else if (Done.insert({M.Kind, M.On}).second)
        ForSource.push_back(M);
    }
  }
  Edits Changes;
  if (Error Problem = addToSource(Files, ForSource, Changes))
    return Problem;
  if (ToConfig)
    if (Error Problem = addToConfig(Files, ForConfig, Changes))
      return Problem;
  if (Changes.empty())
    errs() << "confine: there is nothing to add\n";
  if (Options.Diff)
    return printDiff(Changes, outs());
  if (Error Problem = commit(Changes))
    return Problem;
  for (const auto &Change : Changes)
    errs() << "confine: wrote '" << Change.first << "'\n";
  return Error::success();
}

ExitCode conclude(const project::Project &Files, Study &Project,
                  const InferOptions &Options) {
  Islands Proposed = proposeIslands(Project);
  Verdicts Result = judge(Project, Proposed);
  // A diff has the standard output to itself.
  print(Result, Project.Classes, Proposed, Options.MaxLeaks,
        Options.Diff ? errs() : outs());
  if (Project.Classes.Classes.empty())
    WithColor::note(errs(), "confine") << "classes in libraries are left out\n";

  if (Options.ToConfig || Options.ToSource || Options.Diff) {
    if (!Project.Read.Failures.empty())
      return giveUp("nothing is written, since not every file was checked");
    if (Error Problem = save(Files, Proposed, Result.Confined, Options))
      return giveUp(std::move(Problem));
  }
  for (const std::set<Leak> &Found : make_second_range(Result.Against))
    if (any_of(Found, [](const Leak &L) { return L.Warning.Fails; }))
      return ExitCode::Findings;
  return ExitCode::Clean;
}

} // namespace

ExitCode inferOwners(const project::Project &Files,
                     const InferOptions &Options) {
  return withStudy(Files, /*EveryClass=*/true, [&](Study &Project) {
    return conclude(Files, Project, Options);
  });
}

} // namespace confine::infer
