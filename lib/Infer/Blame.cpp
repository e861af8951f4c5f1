//===- Blame.cpp - The classes that a finding is about --------------------===//

#include "Blame.h"
#include "llvm/ADT/Twine.h"

using namespace llvm;
using namespace confine::core;

namespace confine::infer {

std::string classKey(Position At, StringRef Name) {
  return (At.File + ":" + Twine(At.Line) + ":" + Twine(At.Column) + " " + Name)
      .str();
}

using Classes = SetVector<const Class *>;

static void addHomes(const Function &F, Classes &Found) {
  Found.insert(F.Parent);
  Found.insert(F.FriendOf.begin(), F.FriendOf.end());
}

Blamer::Blamer(const Program &P) : Places(*P.Locations) {
  for (const Function *F : P.functions())
    forEachStmt(F->Body, [&](const Stmt &S) {
      if (S.K == Stmt::Call)
        Callers[S.Callee].push_back(F);
    });
}

Classes Blamer::callersOf(const Function *Callee) const {
  SetVector<const Function *> Reached;
  Reached.insert(Callee);
  Classes Found;
  for (size_t I = 0; I != Reached.size(); ++I) {
    const Function *F = Reached[I];
    addHomes(*F, Found);
    if (auto Known = Callers.find(F); Known != Callers.end())
      Reached.insert(Known->second.begin(), Known->second.end());
    Reached.insert(F->Overrides.begin(), F->Overrides.end());
  }
  return Found;
}

/// The keys of \p Found, then of their bases and of the classes around them.
static std::vector<std::string> keys(Classes Found, const Locator &Places) {
  std::vector<std::string> Keys;
  for (size_t I = 0; I != Found.size(); ++I) {
    const Class *C = Found[I];
    if (!C || C->Library || !C->At.Caret)
      continue;
    Keys.push_back(classKey(Places.locate(C->At.Caret), C->display()));
    Found.insert(C->Bases.begin(), C->Bases.end());
    Found.insert(C->Enclosing);
  }
  return Keys;
}

Blame Blamer::blame(const analysis::Finding &Found) const {
  Blame Result;
  Result.Rep = Found.Subject;
  Classes Suspects;
  Suspects.insert(Found.Owner);
  if (Found.Via)
    Suspects.insert(Found.Via->Parent);
  if (Found.In) {
    Result.Function = Found.In->display().str();
    addHomes(*Found.In, Suspects);
    if (!Found.Owner)
      Result.Callers = keys(callersOf(Found.In), Places);
  }
  Result.Suspects = keys(std::move(Suspects), Places);
  return Result;
}

} // namespace confine::infer
