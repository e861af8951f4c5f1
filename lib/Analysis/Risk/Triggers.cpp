//===- Triggers.cpp - The code that makes a latent bug real ---------------===//

#include "Risk/Triggers.h"
#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/SetVector.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {
namespace {

/// Whether \p A and \p B name the same object, going by their text.
bool isSameObject(const Expr *A, const Expr *B) {
  if (!A || !B)
    return A == B;
  if (A->K == Expr::Cast || B->K == Expr::Cast)
    return A->K == Expr::Cast ? isSameObject(A->Left, B)
                              : isSameObject(A, B->Left);
  return A->K == B->K && A->K != Expr::Index && A->K != Expr::Either &&
         A->Var == B->Var && A->Member == B->Member &&
         isSameObject(A->Left, B->Left);
}

/// Follows the variables of one function that hold a handle.
class HandleWalk {
public:
  HandleWalk(const Function &Giver, const DenseSet<const Function *> &Enders)
      : Giver(Giver), Enders(Enders) {}

  struct Handle {
    /// The object that gave it.
    const Expr *From;
    /// The call that has ended its target since.
    const Stmt *EndedBy;
  };
  using Handles = SmallMapVector<const Variable *, Handle, 2>;

  /// Returns whether the end of \p Body can be reached.
  bool walk(Block Body, Handles &Live) {
    for (const Stmt *S : Body) {
      if (S->K == Stmt::Return || S->K == Stmt::Goto || S->K == Stmt::Throw ||
          S->K == Stmt::Abort)
        return false;
      if (S->Body.empty() && S->Else.empty()) {
        step(*S, Live);
        continue;
      }
      Handles Other = Live;
      bool First = walk(S->Body, Live);
      bool Second = walk(S->Else, Other);
      if (!First)
        Live = Other;
      if (!First && !Second)
        return false;
      if (First && Second)
        for (auto &[Var, Held] : Other)
          if (Held.EndedBy || !Live.count(Var))
            Live[Var] = Held;
    }
    return true;
  }

  const Stmt *Ender = nullptr;
  const Stmt *Use = nullptr;
  const Variable *Used = nullptr;

private:
  /// The variable with a handle that \p E points into the target of.
  static const Variable *source(const Expr *E, const Handles &Live) {
    while (E->Left && E->K != Expr::Load &&
           (E->K != Expr::Select || E->Member->Embedded))
      E = E->Left;
    return E->K == Expr::Read && Live.count(E->Var) ? E->Var : nullptr;
  }

  void step(const Stmt &S, Handles &Live) {
    if (S.K == Stmt::Effect && S.Does == Action::Read && !Use)
      if (const Variable *Var = source(S.Operands[0], Live))
        if ((Ender = Live[Var].EndedBy))
          std::tie(Use, Used) = std::make_pair(&S, Var);
    bool IsCall = S.K == Stmt::Call && !S.Operands.empty();
    if (IsCall && Enders.count(S.Callee))
      for (auto &[Var, Held] : Live)
        if (!Held.EndedBy && isSameObject(Held.From, S.Operands[0]))
          Held.EndedBy = &S;
    if (!S.Target)
      return;
    if (IsCall && S.Callee == &Giver)
      Live[S.Target] = {S.Operands[0], nullptr};
    else if (const Variable *From =
                 S.K == Stmt::Assign ? source(S.Operands[0], Live) : nullptr)
      Live[S.Target] = Live.lookup(From);
    else
      Live.erase(S.Target);
  }

  const Function &Giver;
  const DenseSet<const Function *> &Enders;
};

bool takesLock(const Function &F) {
  bool Locks = F.NeedsLock;
  forEachStmt(F.Body, [&Locks](const Stmt &S) {
    Locks |= S.K == Stmt::Effect && S.Does == Action::Lock;
  });
  return Locks;
}

} // namespace

Triggers::Triggers(const Program &P, const Roles &Who) : Who(Who) {
  for (const Function *F : P.functions())
    if (!F->System)
      forEachStmt(F->Body, [&](const Stmt &S) {
        if (S.K == Stmt::Call)
          Calls[S.Callee].push_back({F, &S});
      });
}

ArrayRef<Triggers::Site> Triggers::callsOf(const Function &F) const {
  auto It = Calls.find(&F);
  if (It == Calls.end())
    return {};
  return It->second;
}

void Triggers::findCopy(const Function &Copier, Finding &F) const {
  SmallSetVector<const Function *, 4> Copiers;
  for (const Function *Method : Copier.Parent->Methods)
    if (Method == &Copier || (Copier.Purpose == Function::Copier &&
                              Method->Purpose == Function::Copier))
      Copiers.insert(Method);
  // The copy of a class around it counts only if that is made in turn.
  for (size_t I = 0; I < Copiers.size(); ++I)
    for (const Site &Call : callsOf(*Copiers[I])) {
      if (Call.In->Purpose == Function::Copier) {
        Copiers.insert(Call.In);
      } else if (Call.In->Purpose != Function::Model && Call.At->At.Caret) {
        F.Use = Trigger::Triggered;
        F.Notes.push_back(
            {Note::Copied, Call.At->At, Copiers[I]->Parent->display().str()});
        return;
      }
    }
}

void Triggers::findCall(const Function &Giver, Finding &F) const {
  Home Island = Who.home(Giver);
  for (const Site &Call : callsOf(Giver))
    if (!Who.home(*Call.In).overlaps(Island) && Call.At->At.Caret &&
        !takesLock(*Call.In)) {
      F.Use = Trigger::Reached;
      F.Notes.push_back({Note::Called, Call.At->At, Giver.display().str()});
      return;
    }
}

void Triggers::findUseAfter(const Function &Giver,
                            const DenseSet<const Function *> &Enders,
                            Finding &F) const {
  const Function *Walked = nullptr;
  for (const Site &Call : callsOf(Giver)) {
    if (!Giver.self() || std::exchange(Walked, Call.In) == Call.In)
      continue;
    HandleWalk Walk(Giver, Enders);
    HandleWalk::Handles Live;
    Walk.walk(Call.In->Body, Live);
    if (!Walk.Use)
      continue;
    F.Use = Trigger::Triggered;
    F.Notes.push_back({Note::KeptAcross, Walk.Ender->At,
                       Walk.Ender->Callee->display().str()});
    F.Notes.push_back(
        {Note::UsedAfter, Walk.Use->At, Walk.Used->display().str()});
    return;
  }
}

} // namespace confine::analysis
