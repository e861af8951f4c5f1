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

Explorations::Explorations(const Flow &Program, const Links &Linked,
                           const Facts &Known)
    : Program(Program), Linked(Linked), Known(Known) {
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
