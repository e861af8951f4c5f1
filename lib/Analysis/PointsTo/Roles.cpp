//===- Roles.cpp - Who is inside which island -----------------------------===//

#include "PointsTo/Roles.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/SetVector.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

/// A rep class with more holders than this is taken to be inside every island.
constexpr size_t MaxHomes = 32;

/// The topmost class with the rep mark at or above the rep class \p C.
static const Class *markedRep(const Class *C) {
  for (const Class *Base : C->Bases)
    if (Base->isRep())
      return markedRep(Base);
  return C;
}

static bool anyOwnerBase(const Class *C,
                         function_ref<bool(const Class *)> Test) {
  return any_of(C->Bases, [Test](const Class *Base) {
    return Base->isOwner() && (Test(Base) || anyOwnerBase(Base, Test));
  });
}

bool isShielded(const Field &F) {
  return F.Visibility != Access::Public &&
         (F.Parent->isOwner() || F.Parent->isView());
}

bool Home::covers(const Class *Owner) const {
  return Anywhere || any_of(Owners, [Owner](const Class *C) {
           return C->isSubclassOf(Owner) || Owner->isSubclassOf(C);
         });
}

bool Home::overlaps(const Home &Other) const {
  if (empty() || Other.empty())
    return false;
  return Other.Anywhere ||
         any_of(Other.Owners, [this](const Class *C) { return covers(C); });
}

/// Adds the classes above \p C that do not have its \p Role.
static void addBases(const Class *C, bool (Class::*Role)() const,
                     SmallPtrSetImpl<const Class *> &Bases) {
  for (const Class *Base : C->Bases)
    if (!(Base->*Role)() && Bases.insert(Base).second)
      addBases(Base, Role, Bases);
}

Roles::Roles(const Program &P) {
  for (const Class *C : P.classes()) {
    if (C->isOwner())
      addBases(C, &Class::isOwner, OwnerBases);
    if (C->isRep()) {
      HasRepClasses = true;
      addBases(C, &Class::isRep, RepBases);
    }
  }
  if (HasRepClasses)
    for (const Class *C : P.classes())
      if (C->isOwner())
        findHeldReps(C);

  for (const Function *F : P.functions()) {
    SmallSetVector<const Function *, 4> Above;
    Above.insert(F->Overrides.begin(), F->Overrides.end());
    for (unsigned I = 0; I < Above.size(); ++I) {
      const Function *Base = Above[I];
      Overriders[Base].push_back(F);
      Above.insert(Base->Overrides.begin(), Base->Overrides.end());
    }
  }
}

void Roles::findHeldReps(const Class *Owner) {
  SmallSetVector<const Class *, 16> Named;
  auto Name = [&Named](Type T) {
    if (T.Of)
      Named.insert(T.Of);
  };
  auto NameAllIn = [&Name](const Function &F) {
    Name(F.Result->Ty);
    for (const Variable *Param : F.Params)
      if (Param->K != Variable::Self)
        Name(Param->Ty);
    forEachStmt(F.Body, [&Name](const Stmt &S) { Name(S.Ty); });
  };
  for (const Field *F : Owner->Fields)
    Name(F->Ty);
  for (const Function *Method : Owner->Methods)
    NameAllIn(*Method);
  if (Owner->Con)
    NameAllIn(*Owner->Con);

  for (unsigned I = 0; I < Named.size(); ++I) {
    const Class *C = Named[I];
    if (C->isRep() && C != Owner) {
      const Class *Rep = markedRep(C);
      if (!std::exchange(Holds[{Rep, Owner}], true))
        Holders[Rep].push_back(Owner);
      anyOwnerBase(Owner, [&](const Class *Base) {
        Holds.try_emplace({Rep, Base}, false);
        return false;
      });
    }
    if (C->isOwner())
      continue;
    Named.insert(C->Bases.begin(), C->Bases.end());
    for (const Field *F : C->Fields)
      Name(F->Ty);
  }
}

ArrayRef<const Class *> Roles::holders(const Class *Rep) const {
  auto It = Holders.find(markedRep(Rep));
  if (It == Holders.end())
    return {};
  return It->second;
}

ArrayRef<const Function *> Roles::overriders(const Function *Method) const {
  auto It = Overriders.find(Method);
  if (It == Overriders.end())
    return {};
  return It->second;
}

Home Roles::home(const Function &F) const {
  Home H;
  bool Inside = F.Module;
  auto Enter = [&](const Class *C) {
    if (C->isOwner())
      H.Owners.push_back(C);
    if (C->isRep() && holders(C).size() > MaxHomes)
      H.Anywhere = true;
    else if (C->isRep())
      append_range(H.Owners, holders(C));
    Inside |= C->isRep() || C->isView();
  };
  if (F.Parent)
    Enter(F.Parent);
  for (const Class *C : F.FriendOf)
    Enter(C);
  H.Anywhere |= Inside && H.Owners.empty();
  return H;
}

/// Whether a client can reach \p F through the class that declares it or
/// through a base.
static bool isPublicSomewhere(const Function *F) {
  return (F->Visibility == Access::Public && !F->Module) ||
         any_of(F->Overrides, isPublicSomewhere);
}

bool Roles::isCallableByClients(const Function &F) const {
  if (F.Parent && F.Parent->isRep() && !F.Parent->isOwner())
    return false;
  return isPublicSomewhere(&F);
}

bool Roles::isInterface(const Function &F) const {
  const Class *C = F.Parent;
  if (C && C->Hidden && !C->isOwner() && !C->isView())
    return false;
  return F.Purpose != Function::Model && isCallableByClients(F) &&
         !home(F).empty();
}

bool Roles::isRepOf(const Class *C, const Home &H) const {
  if (!HasRepClasses || !C || !C->isRep())
    return false;
  return H.Anywhere || holders(C).empty() ||
         any_of(H.Owners, [&](const Class *Owner) {
           return Holds.count({markedRep(C), Owner}) || isHeldAbove(C, Owner);
         });
}

bool Roles::isHeldAbove(const Class *Rep, const Class *Subclass) const {
  return anyOwnerBase(Subclass, [&](const Class *Base) {
    return Holds.lookup({markedRep(Rep), Base});
  });
}

const Class *Roles::exposedRep(const Class *C, const Home &H,
                               bool EmbeddedOnly) const {
  if (!HasRepClasses || !C)
    return nullptr;
  SmallSetVector<const Class *, 8> Reached;
  Reached.insert(C);
  for (unsigned I = 0; I < Reached.size(); ++I) {
    const Class *Next = Reached[I];
    if (isRepOf(Next, H))
      return Next;
    Reached.insert(Next->Bases.begin(), Next->Bases.end());
    for (const Field *F : Next->Fields)
      if (F->Ty.Of && !F->Allowed && (F->Embedded || !EmbeddedOnly) &&
          !Next->isOwner() && !Next->isView())
        Reached.insert(F->Ty.Of);
  }
  return nullptr;
}

} // namespace confine::analysis
