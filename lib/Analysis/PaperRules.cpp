//===- PaperRules.cpp - Section 11 on static types ------------------------===//
//
// In the paper only the class that declares a field can use it, and all code is
// in a method. C++ has public fields and free functions, so here a field access
// from another class obeys the conditions on a call of a getter or setter, and
// a function of the module that has no `self` is owner code for which no
// expression is `self`.
//
//===----------------------------------------------------------------------===//

#include "confine/Analysis/PaperRules.h"
#include "Comparable.h"
#include "Premises.h"
#include "confine/Core/Printer.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/Twine.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {
namespace {

enum class Side : uint8_t { Client, Owner, Rep };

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

/// Whether \p C is Own or Rep itself, not a subclass.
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

/// C++ runs these on the bases of every object; the paper has no such methods.
bool isSpecialMember(const Function &F) {
  return F.Purpose == Function::Constructor || F.Purpose == Function::Copier ||
         F.display().contains('~');
}

const Expr &stripCasts(const Expr &E) {
  return E.K == Expr::Cast ? stripCasts(*E.Left) : E;
}

bool isSelf(const Expr &E) {
  const Expr &Inner = stripCasts(E);
  return Inner.K == Expr::Read && Inner.Var->K == Variable::Self;
}

/// Whether \p E uses `self` other than to reach a field.
bool exposesSelf(const Expr *E) {
  if (!E || (E->K == Expr::Select && isSelf(*E->Left)))
    return false;
  return (E->Var && E->Var->K == Variable::Self) || exposesSelf(E->Left) ||
         exposesSelf(E->Right);
}

class PaperChecker {
public:
  PaperChecker(const Program &P, Premise Disabled)
      : P(P), Disabled(Disabled), Reps(P, &Class::isRep),
        Owners(P, &Class::isOwner) {}

  std::vector<Finding> run() {
    for (const Class *C : P.classes())
      checkClass(*C);
    for (const Function *Next : P.functions())
      if (Next->Purpose != Function::Model && !Next->Allowed && !Next->System)
        checkFunction(*Next);
    return std::move(Findings);
  }

private:
  void fail(Premise Which, const Twine &Subject) {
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

  bool takes(const ComparableTypes &Types, const Function &M) const {
    return any_of(M.Params, [&](const Variable *V) {
      return V->K != Variable::Self && Types.contains(V->Ty);
    });
  }

  void checkClass(const Class &C) {
    At = C.At;
    if (C.Owner && C.isRep())
      fail(Premise::Extension, C.display());
    if (sideOf(&C) != Side::Client)
      for (const Class *Base : C.Bases)
        checkInheritance(C, *Base);
    for (const Field *Member : C.Fields) {
      At = Member->At;
      if (Member->Allowed || C.Library)
        continue;
      if (Member->Embedded)
        checkNew(sideOf(&C), Member->Ty);
      if (sideOf(&C) == Side::Owner && Member->Visibility == Access::Public &&
          Reps.contains(Member->Ty))
        fail(Premise::ReadOtherOwner, Member->display());
    }
  }

  /// Clauses (3) to (5) for what \p C inherits from client code.
  void checkInheritance(const Class &C, const Class &Base) {
    if (sideOf(&Base) != Side::Client)
      return;
    for (const Function *M : Base.Methods) {
      if (!M->self() || isSpecialMember(*M) || C.dispatch(M) != M)
        continue;
      if (sideOf(&C) == Side::Rep) {
        fail(Premise::RepInheritance, core::describe(*M));
        continue;
      }
      if (Reps.contains(M->Result->Ty))
        fail(Premise::PublicResult, core::describe(*M));
      if (takes(Reps, *M))
        fail(Premise::OwnerInheritance, core::describe(*M));
    }
    for (const Class *Next : Base.Bases)
      checkInheritance(C, *Next);
  }

  void checkFunction(const Function &Next) {
    F = &Next;
    Code = sideOf(*F);
    At = F->At;
    if (Code == Side::Owner && sideOf(F->Parent) != Side::Rep &&
        !hasModuleScope(*F) && Reps.contains(F->Result->Ty))
      fail(Premise::PublicResult, core::describe(*F));
    forEachStmt(F->Body, [&](const Stmt &S) {
      At = S.At;
      for (const Expr *E : S.Operands)
        checkExpr(E);
      checkCommand(S);
    });
  }

  bool isOwnSelf(const Expr &E) const {
    return isSelf(E) && sideOf(F->Parent) == Side::Owner;
  }

  /// A client's values are never reps, whatever their types.
  bool mayBeRep(const Expr &E) const {
    return Code != Side::Client && Reps.contains(E);
  }

  void checkExpr(const Expr *E) {
    if (!E)
      return;
    checkExpr(E->Left);
    checkExpr(E->Right);
    switch (E->K) {
    case Expr::Select:
      return checkSelect(*E->Left, *E->Member);
    case Expr::Read:
      if (E->Var->K == Variable::Global)
        checkReceived(E->Ty, E->Var->display());
      return;
    case Expr::Load:
      return checkReceived(E->Ty, "a slot");
    case Expr::SlotAddress:
      if (Code != Side::Client && Reps.contains(E->Member->Ty))
        fail(Premise::Extension, "the address of " + E->Member->display());
      return;
    case Expr::Cast:
      if (E->Ty.K == Type::Object && mayBeRep(*E->Left) &&
          !Reps.contains(E->Ty) && !isSubtype(E->Ty, E->Left->Ty))
        fail(Premise::Extension, "a cast to " + core::describe(E->Ty));
      return;
    default:
      return;
    }
  }

  /// The code is given a value of type \p T from outside the reps.
  void checkReceived(Type T, const Twine &Source) {
    if (Code == Side::Rep && Owners.contains(T))
      fail(Premise::OwnerResult, Source);
  }

  /// The side of the object that holds \p Member, which it may inherit.
  static Side holderOf(const Expr &Object, const Field &Member) {
    Side Declared = sideOf(Member.Parent);
    if (Declared == Side::Client &&
        sideOf(stripCasts(Object).Ty.target()) == Side::Rep)
      return Side::Rep;
    return Declared;
  }

  void checkSelect(const Expr &Object, const Field &Member) {
    // A memberwise move empties a sole owner, so it shares nothing.
    if (F->Purpose == Function::Copier && Member.Ty.Owned)
      return;
    Side Holder = holderOf(Object, Member);
    if (Holder != Side::Rep)
      checkReceived(Member.Ty, Member.display());
    if (Holder != Side::Owner || Member.Allowed || !Reps.contains(Member.Ty))
      return;
    if (!isTopmost(Member.Parent))
      fail(Premise::ReadSubOwner, Member.display());
    else if (Code != Side::Rep && !isOwnSelf(Object))
      fail(Premise::ReadOtherOwner, Member.display());
  }

  void checkUpdate(const Expr &Object, const Field &Member, const Expr &Value) {
    if (Member.Allowed)
      return;
    Side Holder = holderOf(Object, Member);
    if (Code == Side::Owner && Reps.contains(Object) &&
        Owners.contains(Value) && !isOwnSelf(Value) && Holder != Side::Owner)
      fail(Premise::CallC, Member.display());
    if (!mayBeRep(Value) || Holder == Side::Rep)
      return;
    if (Holder == Side::Client)
      fail(Premise::CallA, Member.display());
    else if (!isTopmost(Member.Parent))
      fail(Premise::WriteSubOwner, Member.display());
    else if (Code != Side::Rep && !isOwnSelf(Object))
      fail(Premise::WriteOtherOwner, Member.display());
  }

  void checkNew(Side Maker, Type Made) {
    if (Maker == Side::Client && sideOf(Made.target()) == Side::Rep)
      fail(Premise::NewRep, Made.Of->display());
    if (Maker == Side::Rep && sideOf(Made.target()) == Side::Owner)
      fail(Premise::NewOwner, Made.Of->display());
  }

  /// Whether a special member of a base of Rep can run on a rep: it gives
  /// `self` to nothing but the special members of further bases.
  bool keepsSelf(const Function &M) const {
    bool Keeps = M.Def == Function::Defined && isSpecialMember(M);
    forEachStmt(M.Body, [&](const Stmt &S) {
      ArrayRef<const Expr *> Operands = S.Operands;
      bool ToBase = S.K == Stmt::Call && S.Callee->self() && S.Callee->Parent &&
                    S.Callee->Parent != M.Parent &&
                    M.Parent->isSubclassOf(S.Callee->Parent) &&
                    keepsSelf(*S.Callee);
      if ((S.K == Stmt::Update || ToBase) && isSelf(*Operands[0]))
        Operands = Operands.drop_front();
      Keeps = Keeps && none_of(Operands, exposesSelf) &&
              !(S.K == Stmt::Update && Owners.contains(*S.Operands[1]));
    });
    return Keeps;
  }

  /// The paper looks at the types of the parameters. Where there is none, or it
  /// is `any`, the argument has to do.
  bool passes(const ComparableTypes &Types, const Stmt &S,
              bool ExceptSelf = false) const {
    ArrayRef<const Variable *> Params = S.Callee->Params;
    for (size_t I = S.Callee->self() ? 1 : 0; I < S.Operands.size(); ++I) {
      const Expr &Argument = *S.Operands[I];
      if (ExceptSelf && isOwnSelf(Argument))
        continue;
      if (I < Params.size() && Params[I]->Ty.target()
              ? Types.contains(Params[I]->Ty)
              : Types.contains(Argument))
        return true;
    }
    return false;
  }

  /// A statically bound call of client code on an owner or a rep.
  void checkSuperCall(const Stmt &S, Side Receiver, const std::string &Name) {
    if (Receiver == Side::Rep && !keepsSelf(*S.Callee))
      fail(Premise::RepSuperCall, Name);
    else if (passes(Reps, S))
      fail(Receiver == Side::Rep ? Premise::CallA : Premise::OwnerSuperCall,
           Name);
  }

  void checkCall(const Stmt &S) {
    const Function &M = *S.Callee;
    if (Code == Side::Client) {
      if (hasModuleScope(M))
        fail(Premise::ModuleScope, core::describe(M));
      return;
    }
    std::string Name = core::describe(M);
    const Expr *Receiver =
        M.self() && !S.Operands.empty() ? S.Operands[0] : nullptr;
    Side D = sideOf(M);
    bool Bound = S.How != Dispatch::Dynamic;
    if (Receiver && D == Side::Client) {
      const Expr &Object = Bound ? stripCasts(*Receiver) : *Receiver;
      D = sideOf(Object.Ty.target());
      if (Bound && D == Side::Client && Reps.contains(*Receiver))
        D = Side::Rep;
      if (Bound && D != Side::Client)
        return checkSuperCall(S, D, Name);
    }

    if (D != Side::Rep)
      checkReceived(M.Result->Ty, Name);
    if (D == Side::Client && passes(Reps, S))
      fail(Premise::CallA, Name);
    if (Code != Side::Owner || !Receiver)
      return;
    if (Owners.contains(*Receiver) && !isOwnSelf(*Receiver)) {
      if (passes(Reps, S))
        fail(Premise::CallB, Name);
      if (hasModuleScope(M) && Reps.contains(M.Result->Ty))
        fail(Premise::ModuleResult, Name);
    }
    if (Reps.contains(*Receiver) && passes(Owners, S, /*ExceptSelf=*/true))
      fail(Premise::CallC, Name);
  }

  void checkCommand(const Stmt &S) {
    bool ToGlobal = S.Target && S.Target->K == Variable::Global;
    if (ToGlobal && Code != Side::Client &&
        (S.K == Stmt::Assign ? Reps.contains(*S.Operands[0])
                             : Reps.contains(S.Target->Ty)))
      fail(Premise::Extension, "global " + S.Target->display());
    switch (S.K) {
    case Stmt::Update:
      return checkUpdate(*S.Operands[0], *S.Member, *S.Operands[1]);
    case Stmt::New:
      if (Code == Side::Client && F->Parent && F->Parent->Con == F &&
          Reps.contains(Type::get(F->Parent)) &&
          sideOf(S.Ty.target()) == Side::Owner)
        fail(Premise::RepBaseConstructor, S.Ty.Of->display());
      return checkNew(Code, S.Ty);
    case Stmt::Call:
      return checkCall(S);
    case Stmt::Store:
    case Stmt::Throw:
      if (!S.Operands.empty() && mayBeRep(*S.Operands.back()))
        fail(Premise::Extension, S.K == Stmt::Throw ? "throw" : "a slot");
      return;
    case Stmt::Try:
      if (S.Target)
        checkReceived(S.Target->Ty, "catch");
      return;
    case Stmt::Untranslated:
      if (Code != Side::Client)
        fail(Premise::Extension, S.Text);
      return;
    default:
      return;
    }
  }

  const Program &P;
  Premise Disabled;
  ComparableTypes Reps;
  ComparableTypes Owners;
  const Function *F = nullptr;
  /// The side of F.
  Side Code = Side::Client;
  Span At;
  DenseSet<std::pair<Location, unsigned>> Reported;
  std::vector<Finding> Findings;
};

} // namespace

std::vector<Finding> checkPaperRules(const Program &P, Premise Disabled) {
  return PaperChecker(P, Disabled).run();
}

} // namespace confine::analysis
