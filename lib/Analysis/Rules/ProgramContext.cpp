//===- ProgramContext.cpp - What the flow rules have found ----------------===//

#include "Rules/ProgramContext.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

ProgramContext::ProgramContext(const Program &P, const Inference &Known)
    : Known(Known), Who(Known.Calls.Who) {
  findClientCode(P);
  for (const Function *F : P.functions())
    if (F->Def == Function::Defined && F->At.Caret)
      Defined.insert(F->At.Caret);
}

/// A helper is island code for as long as no client calls it.
void ProgramContext::findClientCode(const Program &P) {
  DenseSet<const Function *> Virtual;
  for (const Routine *R : Known.Calls.routines())
    forEachStmt(R->F->Body, [&Virtual](const Stmt &S) {
      if (S.K == Stmt::Call && S.How == Dispatch::Dynamic)
        Virtual.insert(S.Callee);
    });
  // Clients can call an inherited method, or a virtual one, at any time.
  auto IsOpen = [&](const Function &F) {
    return F.Parent && !F.Parent->Hidden && !F.Parent->Library &&
           F.Visibility == Access::Public &&
           (Who.isBaseOfOwner(F.Parent) || !F.Overrides.empty() ||
            Virtual.count(&F));
  };
  SmallVector<const Function *, 16> Pending;
  auto Add = [&](const Function *F) {
    if (Who.home(*F).empty() && Clients.insert(F).second)
      Pending.push_back(F);
  };
  for (const Function *F : P.functions())
    if (!Known.Calls.find(F) || IsOpen(*F))
      Add(F);
  while (!Pending.empty())
    forEachStmt(Pending.pop_back_val()->Body, [&Add](const Stmt &S) {
      if (S.K == Stmt::Call)
        Add(S.Callee);
    });
}

Finding &ProgramContext::add(Check Kind, Fault How, Span At, const Function *In,
                             StringRef Subject, StringRef Target) {
  return Findings.emplace_back(
      Finding{Kind,
              How,
              At,
              In,
              nullptr,
              nullptr,
              Subject.str(),
              Target.str(),
              {},
              Kind == Check::Assumed ? Risk::Low : Risk::Medium});
}

void ProgramContext::blame(Finding &F, const Class *Rep) const {
  F.Notes.push_back({Note::RepClass, Rep->At, Rep->display().str()});
  if (!F.Owner && !Who.holders(Rep).empty())
    F.Owner = Who.holders(Rep).front();
}

void ProgramContext::expose(const Class *C) {
  if (!C || !C->Hidden || C->isRep() || !Exposed.insert(C))
    return;
  for (const Class *Base : C->Bases)
    expose(Base);
  for (const Field *F : C->Fields)
    if (F->Embedded)
      expose(F->Ty.Of);
}

} // namespace confine::analysis
