//===- InheritanceRule.cpp - Bases and subclasses keep no rep -------------===//

#include "Rules/Rules.h"
#include "confine/Core/Printer.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

/// Clauses (3) to (5) for what \p C inherits from client code.
static void checkInherited(TypeContext &Types, const Class &C,
                           const Class &Base) {
  if (sideOf(&Base) != Side::Client)
    return;
  auto IsRep = [&Types](const Variable *V) {
    return V->K != Variable::Self && Types.Reps.contains(V->Ty);
  };
  for (const Function *M : Base.Methods) {
    if (!M->self() || isSpecialMember(*M) || C.dispatch(M) != M)
      continue;
    if (sideOf(&C) == Side::Rep) {
      Types.fail(Premise::RepInheritance, core::describe(*M));
      continue;
    }
    if (IsRep(M->Result))
      Types.fail(Premise::PublicResult, core::describe(*M));
    if (any_of(M->Params, IsRep))
      Types.fail(Premise::OwnerInheritance, core::describe(*M));
  }
  for (const Class *Next : Base.Bases)
    checkInherited(Types, C, *Next);
}

void checkInheritanceByType(TypeContext &Types, const Class &C) {
  if (C.Owner && C.isRep())
    Types.fail(Premise::Extension, C.display());
  if (sideOf(&C) != Side::Client)
    for (const Class *Base : C.Bases)
      checkInherited(Types, C, *Base);
}

/// Whether \p Rep belongs to a class that \p Subclass is derived from.
static bool isRepOfBase(const Roles &Who, const Reference &What,
                        const Region &Rep, const Class *Subclass) {
  const Class *Owner = Rep.owner();
  const Class *C = What.To->Ty.target();
  return (Owner && Owner != Subclass && Owner->isOwner() &&
          Subclass->isSubclassOf(Owner)) ||
         (C && C->isRep() && Who.isHeldAbove(C, Subclass));
}

/// \p E keeps \p Rep in an island, perhaps in a field of a base or a subclass.
void checkInheritanceByFlow(FlowContext &Flow, const Edge &E,
                            const Region &Rep) {
  const Field *Entry = E.Holder.Entry;
  if (!Entry || Flow.isHistory())
    return;
  Violation V{Check::Inherit,  Fault::StoredInBase, E.What, E.First.Trace, Rep,
              Entry->display()};
  if (E.Holder.K == Region::Inherited) {
    if (Flow.Program.Known.isGivenAway(Entry))
      Flow.report(V);
  } else if (Flow.regions().isSameIsland(Rep, E.Holder) &&
             isRepOfBase(Flow.Program.Who, E.What, Rep, Entry->Parent) &&
             (!E.What.isTaken() || Flow.exposesRepClass(E.What))) {
    V.Kind = Check::Store;
    V.How = Fault::StoredInSubclass;
    Flow.report(V);
  }
}

} // namespace confine::analysis
