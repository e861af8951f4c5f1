//===- FlowContext.cpp - The flow rules in one function -------------------===//

#include "Rules/FlowContext.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

StringRef nameOf(const AbstractObject *Slot) {
  const AbstractObject *Declared = Slot ? Slot->declaredSlot() : nullptr;
  return Declared ? Declared->Field->display() : "";
}

FlowContext::FlowContext(ProgramContext &Program, const Routine &R,
                         bool IsInterface)
    : Program(Program), R(R), Function(Program.Known, R, IsInterface),
      Prover(Function) {
  const Partition &Regions = Function.history().Regions;
  for (const Edge &E : Function.history().Edges) {
    Region From = Regions.of(E.What.To);
    if (From.K != Region::Rep)
      continue;
    if (!E.What.is(Reference::Vouched)) {
      StoresRep |= !From.Adopted;
      if (!E.What.To->isInput())
        StoredItself.insert(E.What.To->Root);
    }
    MovesRep |= E.Holder.isAtHome() && (!Regions.isSameIsland(From, E.Holder) ||
                                        E.What.is(Reference::Uncertain));
    if (E.Holder.isAtHome() && E.What.Source != Hold::Held &&
        !Regions.isSameIsland(From, E.Holder))
      Givers.insert(From.Island);
  }
}

Region FlowContext::repRegion(const Reference &What) const {
  Region Is = regions().of(What.To);
  if (Is.K == Region::Local && What.To->K == AbstractObject::Fresh &&
      Program.Who.exposedRep(What.To->Ty.target(), R.Inside, true)) {
    Is.K = Region::Rep;
    Is.Loose = true;
  }
  if (Is.K == Region::View && Is.Via &&
      Program.Known.livesInIsland(Is.Via->Parent))
    Is.K = Region::Rep;
  return Is;
}

bool FlowContext::isHandedOutAsView(const Reference &What) const {
  auto IsView = [](const Class *C) { return C && C->isView() && !C->isRep(); };
  // An opaque handle may be cast from the object behind it.
  bool IsResult =
      What.Trace && What.Trace->K == Note::Returned && What.Trace->In == R.F;
  return IsView(What.To->Ty.target()) || (IsResult && !R.F->Result->Ty.Owned &&
                                          IsView(R.F->Result->Ty.target()));
}

/// Whether a client that may only read \p V's object can write rep through a
/// public pointer in it.
static bool leadsToWritable(const Violation &V, const FactTable &Facts,
                            const Home &Inside) {
  const Class *C = V.What.To->Ty.target();
  return C && !C->Library && any_of(C->Fields, [&](const Field *F) {
           if (F->Visibility != Access::Public || F->Embedded ||
               !F->Ty.isReference() || F->Ty.ReadOnly || F->Ty.Owned ||
               F->Allowed)
             return false;
           SlotKey Key = Facts.member(V.Rep.Key, F,
                                      V.What.To->K == AbstractObject::Member);
           return F->M == Field::Rep || F->M == Field::Freed ||
                  Facts.release(Key, Inside) != Release::Never;
         });
}

bool FlowContext::exposesRepClass(const Reference &What) const {
  return Program.Who.exposedRep(What.To->Ty.Of, R.Inside, false);
}

void FlowContext::expose(const Reference &What) {
  if (R.F->Allowed || isHistory())
    return;
  Program.expose(What.To->Ty.target());
  if (What.To->K == AbstractObject::Target)
    if (Region Slot = regions().of(What.To->Parent); Slot.isInIsland())
      Program.Known.Facts.forEachBehind(
          Slot.Key, Slot.Key, [this](SlotKey Key, SlotKey) {
            for (const Class *C : Program.Known.Facts.about(Key).Classes)
              Program.expose(C);
          });
}

void FlowContext::report(Violation V) {
  assert(V.Crossing && "a reference that crosses a boundary has a trace");
  if (V.Rep.Unsure == Region::Blurred && V.Kind != Check::Opaque &&
      V.Kind != Check::Element && V.Kind != Check::Assumed) {
    V.Kind = Check::Assumed;
    V.How = Fault::Blurred;
  }
  if (V.What.is(Reference::ReadOnly) &&
      leadsToWritable(V, Program.Known.Facts, R.Inside))
    V.What.Flags &= ~Reference::ReadOnly;
  V.In = &R;
  Program.Violations.push_back(V);
}

void FlowContext::assume(Violation V, Fault Why) {
  V.Kind = Check::Assumed;
  V.How = Why;
  report(V);
}

void FlowContext::suspect(Violation V) {
  if (V.Kind == Check::Element)
    return;
  V.In = &R;
  Program.Unproved.push_back(Program.Violations.size());
  Program.Violations.push_back(V);
}

bool FlowContext::isNews(const Edge &E, Fault How) {
  const void *Slot = E.Slot;
  // Many Targets in a cell turn into their Storage.
  return Shown.insert({{Slot, E.What.To->Storage}, static_cast<unsigned>(How)})
             .second ||
         !isHistory();
}

bool FlowContext::isStillInSlot(const AbstractObject *O) const {
  if (O->K != AbstractObject::Target || !regions().of(O->Parent).IsInline)
    return false;
  // The links of a sentinel are also written through the nodes beside it.
  return none_of(Function.history().Regions.Heap.Cells, [&](const Cell &C) {
    return C.Slot == O->Parent ||
           (C.Slot->Field == O->Parent->Field && C.Slot->isInput() &&
            !regions().of(C.Slot).IsInline);
  });
}

bool FlowContext::mayHaveLetGo(const Edge &E, const Region &From) const {
  const Reference &What = E.What;
  // A sole owner that is handed on cannot have been kept as well.
  bool IsMoved = From.Adopted && What.is(Reference::Owned);
  if (!E.Holder.isInIsland() && exposesRepClass(What))
    return false;
  // New owners that hold each other are one abstract object.
  if (From.Adopted && From.Island && What.To->isMany() &&
      !From.Island->Root->Var &&
      What.To->Ty.target() == From.Island->Ty.target())
    return true;
  // Overwriting a cursor takes nothing from the owner.
  if (!E.Holder.isAtHome())
    return IsMoved || (What.Source != Hold::Held && !From.Loose &&
                       (From.Why != Note::AimedField || From.Adopted));
  if (From.Adopted || What.is(Reference::Uncertain) || From.Island->isMany() ||
      E.Holder.Island->isMany())
    return true;
  // The holder itself may be on its way to the island of the rep.
  if (!E.Holder.IsInline && Givers.count(E.Holder.Island))
    return true;

  return !isStillInSlot(What.To->whole()) &&
         (What.Source != Hold::Held || Prover.touches(From));
}

void FlowContext::noteTransfer(const Step *Crossing) {
  if (R.F->Purpose != core::Function::Copier)
    Program.Transfers.insert({R.F, Crossing->At});
}

void FlowContext::reportUnlessTransfer(const Edge &E, Violation V) {
  if (!isNews(E, Fault::SharedRep))
    return;
  V.Keeper = E.FirstSlot;
  V.Link = E.Slot ? E.Slot->Field : nullptr;
  V.IsOwnedThere = Partition::owns(E.Holder, E.What);
  bool IsVouched =
      E.What.is(Reference::Vouched) && (E.Holder.isAtHome() || isHistory());
  if (IsVouched && !StoresRep && !StoredItself.count(E.What.To->Root))
    return;
  // No store into a global is undone, so it counts even on a path with no end.
  bool Lasts = !IsVouched && E.FirstSlot &&
               E.FirstSlot->Root->K == AbstractObject::Global &&
               !V.Rep.Adopted && E.What.Source == Hold::Held &&
               Function.checkpoints().empty();
  if (isHistory() && !Lasts) {
    if (!Prover.provesUndone(E, V.Rep))
      suspect(V);
  } else if (!IsVouched && !mayHaveLetGo(E, V.Rep)) {
    report(V);
  } else if (Prover.provesTransfer(*Point, E, V.Rep)) {
    Program.Transferred.insert(Program.Known.Groups.of(V.Rep));
    if (!V.Rep.Adopted)
      noteTransfer(V.Crossing);
  } else {
    suspect(V);
  }
}

} // namespace confine::analysis
