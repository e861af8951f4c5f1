//===- TypeGroups.cpp - Classes that lead to each other -------------------===//

#include "PointsTo/TypeGroups.h"
#include "PointsTo/Components.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

TypeGroups::TypeGroups(const Program &P) {
  DenseMap<const Class *, unsigned> Numbers;
  for (const Class *C : P.classes())
    Numbers.try_emplace(C, Numbers.size());
  Components Graph(Numbers.size());
  auto Link = [&](const Class *From, const Class *To) {
    if (To && From != P.object() && To != P.object())
      Graph.addEdge(Numbers.lookup(From), Numbers.lookup(To));
  };
  for (const Class *C : P.classes()) {
    for (const Field *F : C->Fields)
      Link(C, F->Ty.Of);
    for (const Class *Base : C->Bases) {
      Link(C, Base);
      // A library's base class would join the classes of unrelated files.
      if (!Base->Library)
        Link(Base, C);
    }
  }
  Graph.forEach([&](ArrayRef<unsigned> Group) {
    // What a library class holds is known only by the field that leads to it.
    const Class *Leader = nullptr;
    for (unsigned Member : Group)
      if (const Class *C = P.classes()[Member]; !C->Library)
        Leaders[C] = Leader = Leader ? Leader : C;
  });
}

} // namespace confine::analysis
