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

/// Whether \p R gives a new node a link, and links an old one to it by another.
static bool insertsNode(const Flow::Routine &R) {
  return any_of(R.Does.Ever.Cells, [&R](const Cell &In) {
    const Field *F = In.Slot->Field;
    if (!F || !In.Slot->isInput() || F->Parent->isOwner())
      return false;
    return any_of(In.Content, [&](const Value &New) {
      for (const Node *Out = New.To->FirstMember; Out; Out = Out->NextMember)
        if (New.To->Exact && Out->Field != F && Out->Field->Ty.Of == F->Ty.Of &&
            R.Does.Ever.find(Out))
          return true;
      return false;
    });
  });
}

Explorations::Explorations(const Flow &Program, Links &Linked,
                           const Facts &Known)
    : Program(Program), Linked(Linked), Known(Known) {
  DenseSet<const Class *> Transferring;
  for (const Flow::Routine *R : Program.routines())
    if (Known.crossing(*R) != Facts::Never)
      Transferring.insert(R->Inside.Owners.begin(), R->Inside.Owners.end());
  for (const Flow::Routine *R : Program.routines())
    if (Transferring.count(R->F->Parent) && insertsNode(*R))
      if (std::unique_ptr<Exploration> Paths = explore(*this, *R))
        for (const Stop &Each : Paths->Stops)
          Linked.learnCycles(Each.Heap);

  for (const Flow::Routine *R : Program.routines())
    if (Known.crossing(*R) != Facts::Never &&
        R->F->Purpose != Function::Model && !R->Does.TooComplex &&
        (Program.Who.isInterface(*R->F) || !R->IsCalled))
      Done[R] = explore(*this, *R);
}

const Exploration *Explorations::find(const Flow::Routine &R) const {
  auto It = Done.find(&R);
  return It == Done.end() ? nullptr : It->second.get();
}

} // namespace confine::analysis
