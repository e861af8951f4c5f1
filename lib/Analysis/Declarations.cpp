//===- Declarations.cpp - The rules that need no flow ---------------------===//

#include "FlowRules.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {
namespace {

class DeclarationRules {
public:
  DeclarationRules(const core::Program &P, const Flow &Program,
                   std::vector<Finding> &Findings)
      : P(P), Program(Program), Who(Program.Who), Findings(Findings) {}

  void run() {
    for (const Finding &F : Findings)
      if (F.How == Fault::Returned)
        ReturnsRep.insert(F.In);
    findClientCode();
    for (const Class *C : P.classes())
      if (C->isOwner() || C->isView())
        for (const Field *F : C->Fields)
          checkField(*F);
    for (const Function *F : P.functions()) {
      if (F->Allowed)
        continue;
      checkResultType(*F);
      checkCommands(*F);
    }
  }

private:
  Finding &add(Check Kind, Fault How, Span At, const Function *In,
               StringRef Subject, StringRef Target = "") {
    Findings.push_back(
        {Kind, How, At, In, nullptr, nullptr, Subject.str(), Target.str(), {}});
    return Findings.back();
  }

  void blame(Finding &F, const Class *Rep) {
    F.Notes.push_back({Note::RepClass, Rep->At, Rep->display().str()});
    if (!F.Owner && !Who.holders(Rep).empty())
      F.Owner = Who.holders(Rep).front();
  }

  void checkField(const Field &F) {
    if (F.Allowed || !F.At.Caret)
      return;
    Home Inside;
    Inside.Owners.push_back(F.Parent);
    Inside.Anywhere = !F.Parent->isOwner();
    const Class *Rep = Who.exposedRep(F.Ty.Of, Inside, false);
    auto Add = [&](Check Kind, Fault How) {
      Finding &New = add(Kind, How, F.At, nullptr, F.display(), F.display());
      New.Owner = F.Parent;
      New.Via = &F;
      if (Rep)
        blame(New, Rep);
    };
    if (F.Visibility == Access::Public) {
      if (Rep || F.M == Field::Rep || F.M == Field::Freed)
        Add(Check::Field, Fault::PublicField);
    } else if (Rep && F.Embedded && Who.isHeldAbove(Rep, F.Parent)) {
      Add(Check::Store, Fault::StoredInSubclass);
    }
  }

  /// Clause (3) of safety, for a method whose body shows no leak.
  void checkResultType(const Function &F) {
    const Class *Named = F.Result->Ty.Of;
    if (!Named || F.System || F.Purpose != Function::Ordinary ||
        ReturnsRep.count(&F) || (F.Generic && F.Def == Function::Defined) ||
        !Who.isInterface(F) || (Named->isOwner() && F.Parent == Named))
      return;
    if (const Class *Rep = Who.exposedRep(Named, Who.home(F), false)) {
      bool Reads = F.Result->Ty.ReadOnly;
      blame(add(Reads ? Check::ReadOnly : Check::Return, Fault::ResultType,
                F.At, &F, Rep->display(), F.display()),
            Rep);
    }
  }

  /// A helper is island code for as long as no client calls it.
  void findClientCode() {
    for (const Flow::Routine *R : Program.routines())
      forEachStmt(R->F->Body, [this](const Stmt &S) {
        if (S.K == Stmt::Call && S.How == Dispatch::Dynamic)
          Virtual.insert(S.Callee);
      });
    SmallVector<const Function *, 16> Pending;
    for (const Function *F : P.functions())
      if ((Program.find(F) ? isClient(*F) : Who.home(*F).empty()) &&
          Clients.insert(F).second)
        Pending.push_back(F);
    while (!Pending.empty())
      forEachStmt(Pending.pop_back_val()->Body, [&](const Stmt &S) {
        if (S.K == Stmt::Call && Who.home(*S.Callee).empty() &&
            Clients.insert(S.Callee).second)
          Pending.push_back(S.Callee);
      });
  }

  bool isClient(const Function &F) const {
    if (Clients.count(&F))
      return true;
    // Clients can call an inherited method, or a virtual one, at any time.
    return Who.home(F).empty() && F.Parent && !F.Parent->Hidden &&
           F.Visibility == Access::Public && !F.Parent->Library &&
           (Who.isBaseOfOwner(F.Parent) || !F.Overrides.empty() ||
            Virtual.count(&F));
  }

  void checkNew(const Function &F, const Stmt &S, bool IsClient) {
    const Class *Made = S.Ty.target();
    if (!Made)
      return;
    Home Anywhere;
    Anywhere.Anywhere = true;
    if (const Class *Rep =
            IsClient ? Who.exposedRep(Made, Anywhere, true) : nullptr)
      blame(add(Check::New, Fault::ClientMakesRep, S.At, &F, Rep->display(),
                Rep->display()),
            Rep);
    const Class *Maker = F.Parent;
    if (Maker && Maker->isRep() && Made->isOwner() &&
        !Made->isSubclassOf(Maker) &&
        any_of(Who.holders(Maker), [Made](const Class *Owner) {
          return Made->isSubclassOf(Owner);
        }))
      add(Check::New, Fault::RepMakesOwner, S.At, &F, Made->display(),
          Maker->display())
          .Owner = Made;
  }

  /// Reports that \p R was not analysed, at \p At or, if the user cannot see
  /// that, at the nearest caller.
  void reportUnchecked(const Flow::Routine &R, Fault How, Span At,
                       StringRef What) {
    SmallVector<const Flow::Routine *, 8> Reached{&R};
    SmallPtrSet<const Flow::Routine *, 8> Seen{&R};
    for (size_t I = 0; I < Reached.size(); ++I) {
      const Function *F = Reached[I]->F;
      if (!F->System && F->Purpose != Function::Model) {
        add(Check::Unchecked, How, I ? F->At : At, F, R.F->display(), What);
        return;
      }
      for (const Flow::Routine *Caller : Reached[I]->Callers)
        if (Seen.insert(Caller).second)
          Reached.push_back(Caller);
    }
  }

  void checkCommands(const Function &F) {
    const Flow::Routine *R = Program.find(&F);
    if (R && R->Does.TooComplex)
      reportUnchecked(*R, Fault::TooComplex, F.At, "");
    bool IsClient = isClient(F) && !F.System && F.Purpose != Function::Model;
    forEachStmt(F.Body, [&](const Stmt &S) {
      if (S.K == Stmt::New && !F.System)
        checkNew(F, S, IsClient);
      if (S.K == Stmt::Call && S.Callee->Module && IsClient)
        add(Check::Module, Fault::ModuleCall, S.At, &F, S.Callee->display(),
            S.Callee->display());
      if (S.K == Stmt::Untranslated && S.Operands.empty() && R)
        reportUnchecked(*R, Fault::Untranslated, S.At, S.Text);
    });
  }

  const core::Program &P;
  const Flow &Program;
  const Roles &Who;
  std::vector<Finding> &Findings;
  SmallPtrSet<const Function *, 8> ReturnsRep;
  DenseSet<const Function *> Clients;
  DenseSet<const Function *> Virtual;
};

} // namespace

void checkDeclarations(const Program &P, const Flow &Program,
                       std::vector<Finding> &Findings) {
  DeclarationRules(P, Program, Findings).run();
}

} // namespace confine::analysis
