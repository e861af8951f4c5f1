//===- LibraryCall.cpp - A call of the library, and its kind --------------===//

#include "LibraryCall.h"

using namespace clang;

namespace confine::lower {

/// Reads `atomic_store(p, x)` as `p->store(x)`.
static void adoptAtomicReceiver(LibraryCall &Call, Objects &Store) {
  StringRef &Name = Call.Name;
  if (Call.Arguments.empty() || !Call.Arguments[0].At.Ty->isPointerType() ||
      !(Name.consume_front("atomic_") || Name.consume_front("__sync_")))
    return;
  Name.consume_back("_explicit");
  if (Name == "init")
    Name = "store";
  else if (Name.consume_front("lock_test_and_set"))
    Name = "exchange";
  else if (Name.contains("compare_and_swap"))
    Name = "compare_exchange";
  Call.Arguments[0] = {Store.target(Call.Arguments[0].At)};
  Call.HasReceiver = true;
}

static Behaviour classifyThirdParty(const LibraryCall &Call, Objects &Store) {
  if (!Call.HasReceiver) {
    if (Call.Name == "move" && Call.Arguments.size() == 1 &&
        Call.YieldsReference)
      return Behaviour::Forwards;
    Behaviour Does = behaviourOfThirdPartyFunction(Call.Name);
    // A socket is bound to an address, and yields no object.
    if (Does == Behaviour::Binds && !Call.Ty->isRecordType())
      return Behaviour::BySignature;
    // A static member is no free function, whatever it is called.
    return Does == Behaviour::Borrows || !isa<CXXMethodDecl>(Call.Callee)
               ? Does
               : Behaviour::BySignature;
  }
  const Shape &S = Store.shape(Call.Arguments[0].At);
  if (S.K == Shape::Inert && S.Inner.isNull())
    return behaviourOfOpaqueMember(Call.Name);
  Behaviour Does = behaviourOfThirdPartyMember(Call.Name);
  // What a sole pointer does with one raw pointer is what `reset` does.
  if (Does == Behaviour::BySignature && S.K == Shape::Sole &&
      Call.Arguments.size() == 2 && Call.Ty->isVoidType() &&
      Call.Arguments[1].At.Ty->isPointerType() &&
      !cast<CXXMethodDecl>(Call.Callee)->isConst())
    Does = Behaviour::Clears;
  if (Does == Behaviour::Releases && S.K == Shape::Container)
    Does = Behaviour::Erases;
  bool Fits = (Does != Behaviour::Releases ||
               (S.K == Shape::Sole && Call.Ty->isPointerType())) &&
              (Does != Behaviour::Erases || S.K == Shape::Container) &&
              (Does != Behaviour::Clears || Call.Ty->isVoidType());
  return Fits ? Does : Behaviour::BySignature;
}

Behaviour classify(LibraryCall &Call, Objects &Store) {
  const FunctionDecl *Callee = Call.Callee;
  OverloadedOperatorKind Operator = Callee->getOverloadedOperator();
  if (Operator == OO_New || Operator == OO_Array_New)
    return Callee->isReservedGlobalPlacementOperator() ? Behaviour::Finds
                                                       : Behaviour::Allocates;
  if (Operator == OO_Delete || Operator == OO_Array_Delete)
    return Callee->isReservedGlobalPlacementOperator() ? Behaviour::Nothing
                                                       : Behaviour::Frees;
  StringRef &Name = Call.Name = nameOf(Callee);
  if (Store.Table.Types.isThirdParty(Callee))
    return classifyThirdParty(Call, Store);
  // The algorithms of std::ranges are objects.
  if (Call.HasReceiver && Operator == OO_Call &&
      Store.shape(Call.Arguments[0].At).K == Shape::Inert &&
      !SourceSearch(Store).isCallable(Call.Arguments[0])) {
    Name = Store.Table.Types.libraryName(Call.Arguments[0].At.Ty);
    for (StringRef Suffix : {"_fn", "_Fn", "__fn"})
      Name.consume_back(Suffix);
    if (const auto *Space =
            dyn_cast<NamespaceDecl>(Callee->getParent()->getParent()))
      if (Name.trim('_').empty())
        Name = nameOf(Space);
    Name = Name.ltrim('_') == "Swap" ? "swap" : Name.ltrim('_');
    Call.Arguments.erase(Call.Arguments.begin());
    Call.HasReceiver = false;
  } else if (!Call.HasReceiver) {
    adoptAtomicReceiver(Call, Store);
  }
  if (Call.HasReceiver)
    return behaviourOfMember(Name);
  if (Name == "move" && Call.Arguments.size() == 1 && Call.YieldsReference)
    return Behaviour::Forwards;
  if (Name == "bind" && Callee->isExternC())
    return Behaviour::Nothing;
  return behaviourOfFunction(Name);
}

} // namespace confine::lower
