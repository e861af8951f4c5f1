//===- Blame.cpp - The classes that a finding is about --------------------===//

#include "Blame.h"
#include "llvm/ADT/SetVector.h"
#include "llvm/ADT/Twine.h"

using namespace llvm;
using namespace confine::core;

namespace confine::infer {

std::string classKey(Position At, StringRef Name) {
  return (At.File + ":" + Twine(At.Line) + ":" + Twine(At.Column) + " " + Name)
      .str();
}

ClassList homesOf(const Function &F) {
  ClassList Homes{F.Parent};
  append_range(Homes, F.FriendOf);
  return Homes;
}

Blamer::Blamer(const Program &P) {
  for (const Function *F : P.functions())
    forEachStmt(F->Body, [&](const Stmt &S) {
      if (S.K == Stmt::Call)
        Callers[S.Callee].push_back(F);
    });
}

/// The search ends at the first owner on each way up.
ClassList Blamer::callersOf(const Function *Callee) const {
  SetVector<const Function *> Reached;
  Reached.insert(Callee);
  ClassList Found;
  for (size_t I = 0; I != Reached.size(); ++I) {
    const Function *F = Reached[I];
    ClassList Homes = homesOf(*F);
    append_range(Found, Homes);
    if (any_of(Homes, [](const Class *C) { return C && C->isOwner(); }))
      continue;
    if (auto Known = Callers.find(F); Known != Callers.end())
      Reached.insert(Known->second.begin(), Known->second.end());
    Reached.insert(F->Overrides.begin(), F->Overrides.end());
  }
  return Found;
}

Blame Blamer::blame(const analysis::Finding &Found) const {
  Blame Result;
  // A subclass answers for what it does with the fields of its base.
  if (const Class *Actor = Found.In ? Found.In->Parent : nullptr;
      Actor && Found.Owner && Actor->isSubclassOf(Found.Owner))
    Result.Suspects.push_back(Actor);
  Result.Suspects.push_back(Found.Owner);
  if (Found.Via)
    Result.Suspects.push_back(Found.Via->Parent);
  if (Found.In) {
    append_range(Result.Suspects, homesOf(*Found.In));
    if (!Found.Owner)
      Result.Callers = callersOf(Found.In);
  }
  return Result;
}

bool Blamer::cannotRun(const analysis::Finding &Found) const {
  const Function *F = Found.In;
  return Found.How == analysis::Fault::UnseenBody &&
         F->Def == Function::External && F->Visibility == Access::Private &&
         F->Overrides.empty() && !Callers.count(F);
}

} // namespace confine::infer
