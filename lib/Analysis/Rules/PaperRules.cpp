//===- PaperRules.cpp - Section 11 on static types ------------------------===//

#include "confine/Analysis/PaperRules.h"
#include "Rules/Rules.h"

using namespace confine::core;

namespace confine::analysis {

static void checkClass(TypeContext &Types, const Class &C) {
  Types.At = C.At;
  checkInheritanceByType(Types, C);
  for (const Field *Member : C.Fields) {
    Types.At = Member->At;
    if (Member->Allowed || C.Library)
      continue;
    if (Member->Embedded)
      checkNewByType(Types, sideOf(&C), Member->Ty);
    checkFieldByType(Types, *Member);
  }
}

static void checkFunction(TypeContext &Types, const Function &F) {
  Types.F = &F;
  Types.Code = sideOf(F);
  Types.At = F.At;
  checkResultByType(Types);
  forEachStmt(F.Body, [&Types](const Stmt &S) {
    if (S.K == Stmt::Effect)
      return;
    Types.At = S.At;
    for (const Expr *E : S.Operands)
      checkReadByType(Types, E);
    checkExtensionByType(Types, S);
    if (S.K == Stmt::Update)
      checkUpdateByType(Types, S);
    else if (S.K == Stmt::New)
      checkNewByType(Types, Types.Code, S.Ty);
    else if (S.K == Stmt::Call && Types.Code == Side::Client)
      checkModuleByType(Types, S);
    else if (S.K == Stmt::Call)
      checkCallByType(Types, S);
  });
}

std::vector<Finding> checkPaperRules(const Program &P, Premise Disabled) {
  TypeContext Types(P, Disabled);
  for (const Class *C : P.classes())
    checkClass(Types, *C);
  for (const Function *F : P.functions())
    if (F->Purpose != Function::Model && !F->Allowed && !F->System)
      checkFunction(Types, *F);
  return std::move(Types.Findings);
}

} // namespace confine::analysis
