//===- ReadRule.cpp - Only its owner reads a field with rep ---------------===//
//
// By flow, island code may read any owner's fields, since what it then does
// with the rep is checked. What is left is a field that clients can read.
//
//===----------------------------------------------------------------------===//

#include "Rules/Rules.h"
#include "confine/Core/Printer.h"

using namespace confine::core;

namespace confine::analysis {

void checkFieldByType(TypeContext &Types, const Field &F) {
  if (sideOf(F.Parent) == Side::Owner && F.Visibility == Access::Public &&
      Types.Reps.contains(F.Ty))
    Types.fail(Premise::ReadOtherOwner, F.display());
}

static void checkSelect(TypeContext &Types, const Expr &Object,
                        const Field &Member) {
  // A memberwise move empties a sole owner, so it shares nothing.
  if (Types.F->Purpose == Function::Copier && Member.Ty.Owned)
    return;
  Side Holder = holderOf(Object, Member);
  if (Holder != Side::Rep)
    Types.receive(Member.Ty, Member.display());
  if (Holder != Side::Owner || Member.Allowed ||
      !Types.Reps.contains(Member.Ty))
    return;
  if (!isTopmost(Member.Parent))
    Types.fail(Premise::ReadSubOwner, Member.display());
  else if (Types.Code != Side::Rep && !Types.isOwnSelf(Object))
    Types.fail(Premise::ReadOtherOwner, Member.display());
}

void checkReadByType(TypeContext &Types, const Expr *E) {
  if (!E)
    return;
  checkReadByType(Types, E->Left);
  checkReadByType(Types, E->Right);
  switch (E->K) {
  case Expr::Select:
    return checkSelect(Types, *E->Left, *E->Member);
  case Expr::Read:
    if (E->Var->K == Variable::Global)
      Types.receive(E->Ty, E->Var->display());
    return;
  case Expr::Load:
    return Types.receive(E->Ty, "a slot");
  case Expr::SlotAddress:
    if (Types.Code != Side::Client && Types.Reps.contains(E->Member->Ty))
      Types.fail(Premise::Extension, "the address of " + E->Member->display());
    return;
  case Expr::Cast:
    if (E->Ty.K == Type::Object && Types.mayBeRep(*E->Left) &&
        !Types.Reps.contains(E->Ty) && !isSubtype(E->Ty, E->Left->Ty))
      Types.fail(Premise::Extension, "a cast to " + core::describe(E->Ty));
    return;
  default:
    return;
  }
}

void checkFieldDeclaration(ProgramContext &Program, const Field &F) {
  if (F.Allowed || !F.At.Caret)
    return;
  Home Inside;
  Inside.Owners.push_back(F.Parent);
  Inside.Anywhere = !F.Parent->isOwner();
  const Class *Rep = Program.Who.exposedRep(F.Ty.Of, Inside, false);
  auto Add = [&](Check Kind, Fault How) {
    Finding &New =
        Program.add(Kind, How, F.At, nullptr, F.display(), F.display());
    New.Owner = F.Parent;
    New.Via = &F;
    if (Rep)
      Program.blame(New, Rep);
  };
  if (F.Visibility == Access::Public) {
    const FactTable &Facts = Program.Known.Facts;
    bool IsReleased =
        F.M == Field::Freed ||
        (F.M == Field::Plain &&
         Facts.release(Facts.member({}, &F, false), {}) != Release::Never);
    if (Rep || F.M == Field::Rep || IsReleased)
      Add(Check::Field, Fault::PublicField);
  } else if (Rep && F.Embedded && Program.Who.isHeldAbove(Rep, F.Parent)) {
    Add(Check::Store, Fault::StoredInSubclass);
  }
}

/// \p E puts \p Rep in a public field, which is then the place to fix.
void checkPublicFieldByFlow(FlowContext &Flow, const Edge &E,
                            const Region &Rep) {
  const Step *Store = E.What.Trace;
  const Field *F = E.Holder.Via;
  if (Store->In->Allowed || Flow.R.F->System || Flow.isHistory())
    return;
  Finding &New = Flow.Program.add(Check::Field, Fault::PublicField, F->At,
                                  nullptr, F->display(), F->display());
  New.Owner = Rep.owner() ? Rep.owner() : F->Parent;
  New.Via = F;
  New.Notes.push_back({Note::Stored, Store->At->At, F->display().str()});
}

} // namespace confine::analysis
