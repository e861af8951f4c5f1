//===- ResultRule.cpp - A public method returns no rep --------------------===//

#include "Rules/Rules.h"
#include "confine/Core/Printer.h"

using namespace confine::core;

namespace confine::analysis {

void checkResultByType(TypeContext &Types) {
  const Function &F = *Types.F;
  if (Types.Code == Side::Owner && sideOf(F.Parent) != Side::Rep &&
      !hasModuleScope(F) && Types.Reps.contains(F.Result->Ty))
    Types.fail(Premise::PublicResult, core::describe(F));
}

/// \p E leads from the result, or from a new object that a client is passed, to
/// \p Rep.
void checkResultByFlow(FlowContext &Flow, const Edge &E, const Region &Rep) {
  // An owner that is also rep is public to the island that holds it.
  const Class *C = E.What.To->Ty.target();
  const Class *Own = Flow.R.F->Parent;
  if (!Rep.Entry && C && C->isOwner() && Own && C->isSubclassOf(Own))
    return;
  const Step *Last = E.First.Trace;
  bool IsResult = Last->K == Note::Returned;
  Violation V{IsResult ? Check::Return : Check::Argument,
              IsResult ? Fault::Returned : Fault::PassedToClient,
              E.What,
              Last,
              Rep,
              Last->What ? Last->What->display() : ""};
  if (E.What.is(Reference::Element) || E.First.is(Reference::Element)) {
    if (Rep.Loose)
      return;
    V.Kind = Check::Element;
  }
  size_t Before = Flow.Program.Violations.size();
  Flow.reportUnlessTransfer(E, V);
  if (IsResult && Flow.Program.Violations.size() != Before)
    Flow.Program.ReturnRep.insert(Flow.R.F);
}

/// For a method whose body shows no leak, the declaration may.
void checkResultType(ProgramContext &Program, const Function &F) {
  const Class *Named = F.Result->Ty.Of;
  if (!Named || F.System || F.Purpose != Function::Ordinary ||
      Program.ReturnRep.count(&F) ||
      (F.Generic && F.Def == Function::Defined) ||
      !Program.Who.isInterface(F) || (Named->isOwner() && F.Parent == Named))
    return;
  const Class *Rep = Program.Who.exposedRep(Named, Program.Who.home(F), false);
  // Another class's nested rep can only be the argument of a template.
  if (Rep && !(F.Generic && Rep->Enclosing && F.Parent &&
               !F.Parent->isSubclassOf(Rep->Enclosing) &&
               !is_contained(F.FriendOf, Rep->Enclosing)))
    Program.blame(
        Program.add(F.Result->Ty.ReadOnly ? Check::ReadOnly : Check::Return,
                    Fault::ResultType, F.At, &F, Rep->display(), F.display()),
        Rep);
}

} // namespace confine::analysis
