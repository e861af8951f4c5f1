//===- NewRule.cpp - No client makes a rep, no rep an owner ---------------===//

#include "Rules/Rules.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

void checkNewByType(TypeContext &Types, Side Maker, Type Made) {
  Side Is = sideOf(Made.target());
  const Function *F = Types.F;
  if (Maker == Side::Client && Is == Side::Owner && F && F->Parent &&
      F->Parent->Con == F && Types.Reps.contains(Type::get(F->Parent)))
    Types.fail(Premise::RepBaseConstructor, Made.Of->display());
  if (Maker == Side::Client && Is == Side::Rep)
    Types.fail(Premise::NewRep, Made.Of->display());
  if (Maker == Side::Rep && Is == Side::Owner)
    Types.fail(Premise::NewOwner, Made.Of->display());
}

void checkNewByFlow(ProgramContext &Program, const Function &F, const Stmt &S) {
  const Class *Made = S.Ty.target();
  if (!Made || F.System)
    return;
  Home Anywhere;
  Anywhere.Anywhere = true;
  if (const Class *Rep = Program.isClientCode(F)
                             ? Program.Who.exposedRep(Made, Anywhere, true)
                             : nullptr)
    Program.blame(Program.add(Check::New, Fault::ClientMakesRep, S.At, &F,
                              Rep->display(), Rep->display()),
                  Rep);
  const Class *Maker = F.Parent;
  if (Maker && Maker->isRep() && Made->isOwner() &&
      !Made->isSubclassOf(Maker) &&
      any_of(Program.Who.holders(Maker),
             [Made](const Class *Owner) { return Made->isSubclassOf(Owner); }))
    Program
        .add(Check::New, Fault::RepMakesOwner, S.At, &F, Made->display(),
             Maker->display())
        .Owner = Made;
}

} // namespace confine::analysis
