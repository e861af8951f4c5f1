//===- ModuleRule.cpp - No client calls into the module -------------------===//

#include "Rules/Rules.h"
#include "confine/Core/Printer.h"

using namespace confine::core;

namespace confine::analysis {

void checkModuleByType(TypeContext &Types, const Stmt &S) {
  if (hasModuleScope(*S.Callee))
    Types.fail(Premise::ModuleScope, core::describe(*S.Callee));
}

void checkModuleByFlow(ProgramContext &Program, const Function &F,
                       const Stmt &S) {
  if (S.Callee->Module && Program.isClientCode(F))
    Program.add(Check::Module, Fault::ModuleCall, S.At, &F, S.Callee->display(),
                S.Callee->display());
}

} // namespace confine::analysis
