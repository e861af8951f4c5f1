//===- Trial.cpp - Checking a project as if it had the proposed marks -----===//

#include "confine/Infer/Trial.h"
#include "Blame.h"
#include "confine/Analysis/Examination.h"
#include "confine/Project/Views.h"

using namespace llvm;
using confine::analysis::Check;
using confine::analysis::Fault;
using confine::lower::Mark;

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

Trials::Trials(Study &Project, Islands &Proposed, bool Infers)
    : Project(Project), Proposed(Proposed), Infers(Infers) {}

static const FieldFacts *factsOf(const core::Field &F, const ClassFacts &In) {
  auto It = In.Fields.find(F.display().str());
  return It == In.Fields.end() ? nullptr : &It->second;
}

void Trials::applyMarks(core::Program &P, const NameSet &Owners) {
  for (core::Class *C : P.classes()) {
    const ClassFacts *Class = Project.factsOf(C, *P.Locations);
    bool IsChosen = Class && Owners.count(Class->Name);
    C->Owner = IsChosen || (Class && Class->has(Mark::Owner));
    C->View &= !C->Borrower;
    if (!IsChosen)
      continue;
    for (const core::Field *F : C->Fields)
      for (const ProposedMark &M : Proposed.at(Class->Name).Marks)
        if (M.Kind == Mark::Rep && M.On == factsOf(*F, *Class))
          const_cast<core::Field *>(F)->M = core::Field::Rep;
  }
  if (!Infers)
    return;
  for (auto [View, Owner] : project::chooseViews(P)) {
    const ClassFacts *Given = Project.factsOf(View, *P.Locations);
    const ClassFacts *Giver = Project.factsOf(Owner, *P.Locations);
    if (auto It = Giver ? Proposed.find(Giver->Name) : Proposed.end();
        Given && It != Proposed.end()) {
      It->second.Views.insert(Given->Name);
      It->second.propose(Mark::View, *Given);
    }
  }
}

/// For each class that is an owner or part of one, the owners that answer.
static std::map<std::string, NameSet>
answerers(const Census &Classes, const Islands &Proposed, NameSet Owners) {
  Owners.merge(markedOwners(Classes, Proposed));
  std::map<std::string, NameSet> Result;
  auto IsOwner = [&](const std::string &Name) { return Owners.count(Name); };
  for (const auto &Entry : Classes.Classes)
    if (IsOwner(Entry.first) || any_of(Classes.ancestors(Entry.first), IsOwner))
      Result[Entry.first].insert(Entry.first);
  for (const std::string &Name : Owners)
    for (const NameSet *Parts :
         {&Proposed.at(Name).RepClasses, &Proposed.at(Name).Views})
      for (const std::string &Part : *Parts)
        Result[Part].insert(Name);
  return Result;
}

Leak::Meaning meaningOf(const analysis::Finding &Found) {
  bool IsUninstantiated =
      Found.In && Found.In->Purpose == core::Function::Patterns;
  if (Found.Kind == Check::Unchecked || Found.How == Fault::UnseenBody ||
      IsUninstantiated)
    return Leak::Gap;
  return Found.Kind == Check::Assumed || Found.Kind == Check::Opaque
             ? Leak::Assumption
             : Leak::Certain;
}

void Trials::analyse(const project::LinkedProgram &Linked,
                     const NameSet &Owners, Outcome &Result) {
  const core::Locator &Places = *Linked.Program->Locations;
  const driver::Filter &Wanted = Project.Read.Wanted;
  auto Answerers = answerers(Project.Classes, Proposed, Owners);
  auto OwnersAmong = [&](ArrayRef<const core::Class *> Classes,
                         bool OnlyFirst) {
    NameSet Found;
    for (const core::Class *C : Classes)
      if (const ClassFacts *Class = Project.factsOf(C, Places);
          Class && (!OnlyFirst || Found.empty()))
        Found.merge(NameSet(Answerers[Class->Name]));
    return Found;
  };

  analysis::Examination Seen = analysis::examine(*Linked.Program, Linked.Rules);
  Blamer Blames(*Linked.Program);
  report::SourceCache Sources;
  NameSet Unsure, Leaking;
  for (const analysis::Finding &Each : Seen.Findings) {
    Leak::Meaning Means = meaningOf(Each);
    const driver::CheckSet &Checks = Wanted.checksAt(Each, Places);
    if ((Means == Leak::Certain && !Checks.has(Each.Kind)) ||
        Wanted.hides(Each, Places) || Blames.cannotRun(Each))
      continue;
    Blame About = Blames.blame(Each);
    NameSet Guilty = OwnersAmong(About.Suspects, Each.Owner);
    if (Guilty.empty())
      Guilty = OwnersAmong(About.Callers, false);
    report::Diagnostic Warning = report::resolve(Each, Places, Sources);
    Warning.Fails = Checks.fails(Each.Kind) || Each.Kind == Check::Unchecked;
    if (Guilty.empty() && Warning.Fails)
      Guilty.insert("");
    for (const std::string &Name : Guilty)
      Result.Found[Name].insert({Means, Warning, Each.Subject,
                                 Each.In ? Each.In->display().str() : ""});
    if (Means == Leak::Certain)
      Leaking.merge(Guilty);
    else if (Each.How == Fault::UnknownOwnership)
      Unsure.merge(Guilty);
  }

  for (const analysis::Transfer &Each : Seen.Transfers)
    if (core::Position At = Places.locate(Each.At.Caret); Each.At.Caret)
      for (const std::string &Name : OwnersAmong(homesOf(*Each.In), false))
        Result.Transfers[Name].insert((At.File + ":" + Twine(At.Line) +
                                       ": in '" + Each.In->display() + "'")
                                          .str());

  for (const analysis::FieldVerdict &Each : Seen.Fields) {
    const ClassFacts *Class = Project.factsOf(Each.Of->Parent, Places);
    const FieldFacts *Field = Class ? factsOf(*Each.Of, *Class) : nullptr;
    if (!Field || !Each.Target || !Owners.count(Class->Name))
      continue;
    Island &Own = Proposed.at(Class->Name);
    bool IsAllocated = Infers && Each.Target == analysis::Ground::Unreleased;
    if (IsAllocated || isRep(*Each.Target))
      Own.RepFields.insert(Field);
    if (IsAllocated && Field->K == FieldFacts::Pointer &&
        Unsure.count(Class->Name) && !Leaking.count(Class->Name) &&
        Own.propose(Mark::Rep, *Field))
      Result.Remarked.insert(Class->Name);
  }
}

Outcome Trials::run(const NameSet &Owners) {
  Outcome Result;
  for (const project::LinkedProgram &Linked : Project.Programs) {
    applyMarks(*Linked.Program, Owners);
    analyse(Linked, Owners, Result);
  }
  return Result;
}

Outcome Trials::settle(const NameSet &Owners) {
  Outcome Result = run(Owners);
  while (!Result.Remarked.empty())
    Result = run(Owners);
  return Result;
}

std::set<Leak> leaksOf(const std::string &Owner, const Leaks &Found,
                       const Census &Classes) {
  NameSet Names = Classes.ancestors(Owner);
  Names.insert(Owner);
  std::set<Leak> Result;
  for (const std::string &Name : Names)
    if (auto Own = Found.find(Name); Own != Found.end())
      Result.insert(Own->second.begin(), Own->second.end());
  return Result;
}

NameSet faultySubclasses(const std::string &Owner, const Leaks &Found,
                         const Census &Classes) {
  NameSet Result;
  for (const auto &[Name, Own] : Found)
    if (!Own.empty() && Classes.ancestors(Name).count(Owner))
      Result.insert(Name);
  return Result;
}

} // namespace confine::infer
