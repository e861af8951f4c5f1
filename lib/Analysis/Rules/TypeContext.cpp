//===- TypeContext.cpp - What the rules by type work with -----------------===//

#include "Rules/TypeContext.h"
#include "Rules/Premises.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

Side sideOf(const Class *C) {
  if (C && C->isRep())
    return Side::Rep;
  return C && C->isOwner() ? Side::Owner : Side::Client;
}

Side sideOf(const Function &F) {
  Side Home = sideOf(F.Parent);
  if (Home != Side::Client)
    return F.self() ? Home : Side::Owner;
  bool IsFriend = any_of(
      F.FriendOf, [](const Class *C) { return sideOf(C) != Side::Client; });
  return F.Module || IsFriend ? Side::Owner : Side::Client;
}

Side holderOf(const Expr &Object, const Field &Member) {
  Side Declared = sideOf(Member.Parent);
  if (Declared == Side::Client &&
      sideOf(stripCasts(Object).Ty.target()) == Side::Rep)
    return Side::Rep;
  return Declared;
}

bool isTopmost(const Class *C) {
  return none_of(C->Bases,
                 [C](const Class *Base) { return sideOf(Base) == sideOf(C); });
}

bool hasModuleScope(const Function &F) {
  if (!F.Overrides.empty())
    return all_of(F.Overrides,
                  [](const Function *Base) { return hasModuleScope(*Base); });
  return F.Module ||
         (F.Visibility != Access::Public && sideOf(F) != Side::Client);
}

bool isSpecialMember(const Function &F) {
  return F.Purpose == Function::Constructor || F.Purpose == Function::Copier ||
         F.Purpose == Function::Destructor;
}

const Expr &stripCasts(const Expr &E) {
  return E.K == Expr::Cast ? stripCasts(*E.Left) : E;
}

bool isSelf(const Expr &E) {
  const Expr &Inner = stripCasts(E);
  return Inner.K == Expr::Read && Inner.Var->K == Variable::Self;
}

void TypeContext::fail(Premise Which, const Twine &Subject) {
  if (Which == Disabled ||
      !Reported.insert({At.Caret, static_cast<unsigned>(Which)}).second)
    return;
  const PremiseInfo &Info = describe(Which);
  Finding &New = Findings.emplace_back();
  bool InCopier = F && F->Purpose == Function::Copier;
  New.Kind = InCopier && Info.Kind == Check::Shared ? Check::Copy : Info.Kind;
  New.How = Fault::Premise;
  New.At = At;
  New.In = F;
  New.Owner = F && sideOf(F->Parent) == Side::Owner ? F->Parent : nullptr;
  New.Subject = Subject.str();
  New.Target = (Info.Name + ": " + Info.Demand).str();
}

void TypeContext::receive(Type T, const Twine &Source) {
  if (Code == Side::Rep && Owners.contains(T))
    fail(Premise::OwnerResult, Source);
}

} // namespace confine::analysis
