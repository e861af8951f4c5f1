//===- Comparison.cpp - Comparable class tables (7.1 and 9.3) -------------===//

#include "confine/Core/Printer.h"
#include "confine/Semantics/Equivalence.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/StringExtras.h"
#include <set>

using namespace llvm;
using namespace confine::core;

namespace confine::semantics {
namespace {

using Descriptions = std::map<std::string, std::string>;

bool isOwn(const Class *C) {
  return C->Owner &&
         none_of(C->Bases, [](const Class *Base) { return Base->isOwner(); });
}

std::string heading(const Class *C) { return "class '" + C->Name.str() + "'"; }

/// The names of the methods that the subclasses of \p Own call or override.
std::set<StringRef> usedBySubclasses(const Program &P, const Class *Own) {
  std::set<StringRef> Names;
  for (const Function *F : P.functions()) {
    if (!F->Parent || F->Parent == Own || !F->Parent->isSubclassOf(Own))
      continue;
    if (!F->Overrides.empty())
      Names.insert(F->Name);
    forEachStmt(F->Body, [&](const Stmt &S) {
      if (S.Callee)
        Names.insert(S.Callee->Name);
    });
  }
  return Names;
}

/// Adds the public and protected methods that \p Own has from \p C and above.
void describeMethods(const Class *Own, const Class *C,
                     const std::set<StringRef> &Protected, Descriptions &Out) {
  for (const Function *M : C->Methods) {
    bool Public = !M->Module && M->Visibility == Access::Public;
    if (!Public && !Protected.count(M->Name))
      continue;
    std::string Signature = Public ? "public " : "module ";
    Signature += describe(M->Result->Ty);
    for (const Variable *V : M->Params)
      Signature += V == M->self() ? ", self" : ", " + describe(V->Ty);
    Out.try_emplace("method '" + M->Name.str() + "' of " + heading(Own),
                    Signature);
  }
  for (const Class *Base : C->Bases)
    describeMethods(Own, Base, Protected, Out);
}

/// All of \p P that a comparable table must agree with.
Descriptions describeTable(const Program &P, const Program &Other) {
  Descriptions Out = printDeclarations(P);
  for (const Class *C : P.classes()) {
    if (C->isRep() && none_of(Other.classes(), [C](const Class *D) {
          return D->Name == C->Name;
        }))
      Out.erase(heading(C));
    if (!isOwn(C))
      continue;
    Out[heading(C)] = "owner";
    std::string &Bases = Out["the superclass of " + heading(C)];
    for (const Class *Base : C->Bases)
      Bases += quoteName(Base->Name) + " ";
    describeMethods(C, C, usedBySubclasses(P, C), Out);
  }
  return Out;
}

} // namespace

std::vector<std::string> compareTables(const Program &Old, const Program &New) {
  Descriptions Before = describeTable(Old, New);
  Descriptions After = describeTable(New, Old);
  std::vector<std::string> Reasons;
  for (const auto &[What, Text] : Before) {
    auto Counterpart = After.find(What);
    if (Counterpart == After.end())
      Reasons.push_back(What + " is only in the old version");
    else if (Counterpart->second != Text)
      Reasons.push_back(What + " differs");
  }
  for (const auto &Entry : After)
    if (!Before.count(Entry.first))
      Reasons.push_back(Entry.first + " is only in the new version");
  if (none_of(Old.classes(), isOwn))
    Reasons.emplace_back("the old version has no owner class");
  return Reasons;
}

} // namespace confine::semantics
