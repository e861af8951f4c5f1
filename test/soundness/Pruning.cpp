//===- Pruning.cpp - Taking commands out of a program ---------------------===//

#include "Pruning.h"
#include "llvm/ADT/DenseSet.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;
using namespace confine::core;

namespace confine::soundness {

/// \p Body itself if nothing is removed from it.
static Block without(Program &P, Block Body,
                     function_ref<bool(const Stmt &)> Unwanted) {
  SmallVector<const Stmt *, 8> Kept;
  const Stmt *Previous = nullptr;
  for (const Stmt *S : Body) {
    const Stmt *Before = std::exchange(Previous, S);
    if (Unwanted(*S)) {
      // The load alone would leave two sole owners, which no C++ can.
      if (!Kept.empty() && Kept.back() == Before && isMove(*Before, *S) &&
          Before->Target->K == Variable::Temporary && Before->Target->Ty.Owned)
        Kept.pop_back();
      continue;
    }
    if (S->Body.empty() && S->Else.empty()) {
      Kept.push_back(S);
      continue;
    }
    Stmt Copy = *S;
    Copy.Body = without(P, S->Body, Unwanted);
    Copy.Else = without(P, S->Else, Unwanted);
    Kept.push_back(Copy.Body == S->Body && Copy.Else == S->Else ? S
                                                                : P.add(Copy));
  }
  return Body.equals(Kept) ? Body : P.save<Stmt>(Kept);
}

bool prune(Program &P, function_ref<bool(const Stmt &)> Unwanted) {
  bool Changed = false;
  for (Function *F : P.functions()) {
    Block Before = std::exchange(F->Body, without(P, F->Body, Unwanted));
    Changed |= Before != F->Body;
  }
  return Changed;
}

static void noteVariables(const Expr *E, DenseSet<const Declaration *> &Used) {
  if (!E)
    return;
  Used.insert(E->Var);
  noteVariables(E->Left, Used);
  noteVariables(E->Right, Used);
}

static void dropUnused(Program &P) {
  DenseSet<const Declaration *> Used;
  for (const Function *F : P.functions()) {
    Used.insert(F->Overrides.begin(), F->Overrides.end());
    if (!F->Body.empty() || !F->Overrides.empty())
      Used.insert(F);
    forEachStmt(F->Body, [&](const Stmt &S) {
      Used.insert(S.Callee);
      Used.insert(S.Target);
      for (const Expr *E : S.Operands)
        noteVariables(E, Used);
    });
  }
  auto IsUnused = [&](const Declaration *D) { return !Used.contains(D); };
  for (Function *F : P.functions())
    erase_if(F->Locals, IsUnused);
  for (Class *C : P.classes())
    erase_if(C->Methods, IsUnused);
}

/// Tries runs of commands at the top of \p F, the longest first. Most of a
/// program has no part in a leak, and goes in a few tries this way.
static void shrinkCoarsely(Program &P, Function &F,
                           function_ref<bool()> Holds) {
  for (size_t Length = F.Body.size(); Length > 1; Length /= 2) {
    for (size_t Start = 0; Start < F.Body.size();) {
      Block Before = F.Body;
      Block Dropped = Before.drop_front(Start).take_front(Length);
      F.Body = without(
          P, Before, [&](const Stmt &S) { return is_contained(Dropped, &S); });
      if (!Holds()) {
        F.Body = Before;
        Start += Length;
      }
    }
  }
}

/// Tries the commands of \p F, outer ones first.
static bool shrinkFunction(Program &P, Function &F,
                           function_ref<bool()> Holds) {
  bool Changed = false;
  for (size_t Next = 0;;) {
    Block Before = F.Body;
    size_t Index = 0;
    F.Body = without(P, Before, [&](const Stmt &) { return Index++ == Next; });
    if (Index <= Next)
      return Changed;
    if (Holds()) {
      Changed = true;
    } else {
      F.Body = Before;
      ++Next;
    }
  }
}

void shrink(Program &P, function_ref<bool()> Holds) {
  for (Function *F : reverse(P.functions()))
    shrinkCoarsely(P, *F, Holds);
  for (bool Changed = true; Changed;) {
    Changed = false;
    for (Function *F : reverse(P.functions()))
      Changed |= shrinkFunction(P, *F, Holds);
  }
  dropUnused(P);
}

} // namespace confine::soundness
