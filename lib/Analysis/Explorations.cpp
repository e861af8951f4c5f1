//===- Explorations.cpp - The choice of the functions to explore ----------===//

#include "Explorations.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

void Assumptions::intersect(const Assumptions &Other) {
  Guessed &= Other.Guessed;
  erase_if(Null, [&Other](const Node *N) { return !Other.isNull(N); });
  erase_if(Different, [&Other](Pair Both) {
    return !Other.areDifferent(Both.first, Both.second);
  });
}

/// Whether the summary of \p R has a node linked to one that may lead back, or
/// that another link holds.
static bool mayCrossLink(const Flow::Routine &R) {
  return any_of(R.Does.Ever.Cells, [&R](const Cell &In) {
    const Field *F = In.Slot->Field;
    if (!F || F->Parent->isOwner() || !F->Ty.target())
      return false;
    return any_of(In.Content, [&](const Value &Next) {
      for (const Node *Out = Next.To->FirstMember; Out; Out = Out->NextMember)
        if (Out->Field->Ty.Of == F->Ty.Of && R.Does.Ever.find(Out))
          return true;
      return In.Slot->isUnder(Next.To) ||
             (Next.To->K == Node::Target && Next.To->Ty.Of &&
              Next.To->Ty.Of->isRep() && Next.To->Parent->Field != F &&
              !Next.is(Value::Taken));
    });
  });
}

/// Whether a parameter is a peer. Code that gets the same owner twice, or one
/// that is its own peer, ties knots that say nothing of the class.
static bool isEveryday(Assumptions::Pair Same) {
  auto IsArgument = [](const Node *N) {
    return N->K == Node::Parameter && N->Var->K != Variable::Self;
  };
  return (IsArgument(Same.first) && Same.second->K == Node::Target) ||
         (IsArgument(Same.second) && Same.first->K == Node::Target);
}

static void learnLinks(const Exploration &Paths, Links &Linked) {
  for (const Stop &Each : Paths.Stops) {
    Linked.learnPairs(Each.Heap);
    if (!Each.Given.Guessed && all_of(Each.Given.Same, isEveryday)) {
      Linked.learnRings(Each.Heap);
      Linked.learnShortcuts(Each.Heap);
    }
  }
}

Explorations::Explorations(const Flow &Program, Links &Linked,
                           const Facts &Known)
    : Program(Program), Linked(Linked), Known(Known) {
  DenseSet<const Class *> Transferring;
  for (const Flow::Routine *R : Program.routines())
    if (Known.crossing(*R) != Facts::Never)
      Transferring.insert(R->Inside.Owners.begin(), R->Inside.Owners.end());
  auto Transfers = [&](const Class *C) { return Transferring.count(C); };

  size_t Paired = Linked.countPairs();
  for (const Flow::Routine *R : Program.routines()) {
    bool IsInterface = Program.Who.isInterface(*R->F);
    bool IsJudged = Known.crossing(*R) != Facts::Never &&
                    R->F->Purpose != Function::Model &&
                    (IsInterface || !R->IsCalled);
    bool Teaches =
        IsInterface && any_of(R->Inside.Owners, Transfers) && mayCrossLink(*R);
    if (R->Does.TooComplex || (!IsJudged && !Teaches))
      continue;
    std::unique_ptr<Exploration> Paths = explore(*this, *R);
    if (Paths)
      learnLinks(*Paths, Linked);
    else
      for (const Snapshot &Exit : R->Does.Exits)
        Linked.learnRings(Exit);
    if (IsJudged)
      Done[R] = std::move(Paths);
  }
  // Paths make use of the pairs.
  if (Linked.countPairs() != Paired)
    for (auto &[R, Paths] : Done)
      Paths = explore(*this, *R);
}

const Exploration *Explorations::find(const Flow::Routine &R) const {
  auto It = Done.find(&R);
  return It == Done.end() ? nullptr : It->second.get();
}

} // namespace confine::analysis
