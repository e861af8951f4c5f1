//===- Listing.cpp - A flat body, and where its variables die -------------===//

#include "Listing.h"

using namespace confine::core;

namespace confine::analysis {

Listing::Listing(const Function &F) : Body(flatten(F.Body)) {
  // A read inside a loop can be reached from anywhere in that loop.
  std::vector<size_t> LoopEnds(Body.size());
  for (size_t I = 0; I < Body.size(); ++I)
    if (Body[I].Jump <= I)
      LoopEnds[Body[I].Jump] = I + 1;
  size_t End = 0;
  for (size_t I = 0; I < Body.size(); ++I) {
    End = std::max({End, I + 1, LoopEnds[I]});
    if (Body[I].Command)
      for (const Expr *E : Body[I].Command->Operands)
        noteReads(E, End);
  }
  Ends[F.Result] = Instruction::Nowhere;
}

void Listing::noteReads(const Expr *E, size_t End) {
  if (!E)
    return;
  if (E->Var)
    Ends[E->Var] = End;
  noteReads(E->Left, End);
  noteReads(E->Right, End);
}

} // namespace confine::analysis
