//===- Trial.cpp - Checking a project as if it had the proposed marks -----===//

#include "confine/Infer/Trial.h"
#include "Blame.h"
#include "confine/Project/Survey.h"
#include "confine/Project/Translate.h"
#include "confine/Report/TextFile.h"

using namespace llvm;

namespace confine::infer {

std::string Leak::line() const {
  const report::Remark &At = Warning.Main;
  return (At.File + ":" + Twine(At.Line) + ":" + Twine(At.Column) + ": " +
          At.Message + " [" + report::fullName(Warning.Kind) + "]")
      .str();
}

NameSet markedOwners(const Census &Classes, const Islands &Proposed) {
  NameSet Owners;
  for (const auto &Entry : Proposed)
    if (Classes.inherits(Entry.first, lower::Mark::Owner))
      Owners.insert(Entry.first);
  return Owners;
}

/// For each class that is an owner or part of one, the owner that answers.
static std::map<std::string, std::string>
answerers(const Census &Classes, const Islands &Proposed, NameSet Owners) {
  Owners.merge(markedOwners(Classes, Proposed));
  std::map<std::string, std::string> Result;
  auto IsOwner = [&](const std::string &Name) { return Owners.count(Name); };
  for (const auto &[Name, Each] : Proposed)
    if (IsOwner(Name) || any_of(Classes.ancestors(Name), IsOwner)) {
      Result[Name] = Name;
      for (const NameSet *Parts : {&Each.RepClasses, &Each.Views})
        for (const std::string &Part : *Parts)
          Result.emplace(Part, Name);
    }
  return Result;
}

Expected<Leaks> tryOwners(project::Project Files, const Census &Classes,
                          const Islands &Proposed, const NameSet &Owners) {
  for (project::Job &Current : Files.Jobs) {
    Current.Options.Checks.set(analysis::Check::Unchecked, true);
    for (const std::string &Name : Owners)
      for (const ProposedMark &M : Proposed.at(Name).Marks)
        Current.Options.Names.push_back({M.Kind, M.On->Name});
  }
  project::Linking Programs;
  Expected<project::Survey> Results = project::translateFiles(Files, Programs);
  if (!Results)
    return Results.takeError();
  if (!Results->Failures.empty())
    return report::failure("cannot check '" + Results->Failures[0].File +
                           "': " + Results->Failures[0].Cause);

  auto Answerers = answerers(Classes, Proposed, Owners);
  auto OwnersAmong = [&](ArrayRef<std::string> Keys) {
    std::vector<std::string> Found;
    for (const std::string &Key : Keys)
      if (auto Name = Classes.Names.find(Key); Name != Classes.Names.end())
        if (auto It = Answerers.find(Name->second); It != Answerers.end())
          Found.push_back(It->second);
    return Found;
  };
  Leaks Found;
  auto Accuse = [&](const report::Diagnostic &Warning, const Blame &About) {
    std::vector<std::string> Guilty = OwnersAmong(About.Suspects);
    if (Guilty.empty())
      Guilty = OwnersAmong(About.Callers);
    else
      Guilty.resize(1);
    if (Guilty.empty())
      Guilty.emplace_back();
    for (const std::string &Name : Guilty)
      Found[Name].insert({Warning, About.Rep, About.Function});
  };
  for (const project::LinkedProgram &Linked : Programs.finish()) {
    Blamer Blames(*Linked.Program);
    project::forEachShown(
        analysis::checkSafety(*Linked.Program, Linked.Rules), *Linked.Program,
        Results->Wanted,
        [&](const analysis::Finding &Each, const report::Diagnostic &D) {
          if (D.Fails)
            Accuse(D, Blames.blame(Each));
        });
  }
  return Found;
}

std::set<Leak> leaksOf(const std::string &Owner, const Leaks &Found,
                       const Census &Classes) {
  NameSet Above = Classes.ancestors(Owner);
  std::set<Leak> Result;
  for (const auto &[Name, Own] : Found)
    if (Name == Owner || Above.count(Name) ||
        Classes.ancestors(Name).count(Owner))
      Result.insert(Own.begin(), Own.end());
  return Result;
}

} // namespace confine::infer
