//===- LibraryModels.cpp - Calls of the standard library and C ------------===//

#include "LibraryModels.h"
#include "ContractModel.h"
#include "FunctionModel.h"
#include "InterfaceModel.h"
#include "MemberModel.h"
#include "SignatureModel.h"
#include "UnknownFlows.h"

using namespace clang;

namespace confine::lower {

static void keepException(Ref Caught, Builder &B) {
  StringRef Reason = "an exception that is kept in an 'exception_ptr'";
  if (Caught)
    B.assume(Reason, Caught);
  else
    B.assume(Reason);
}

static void releaseFirstPointer(Sources Arguments, Objects &Store) {
  const Source *Freed = llvm::find_if(Arguments, [](const Source &Each) {
    return Each.At.Ty->isPointerType();
  });
  if (Freed != Arguments.end())
    Store.B.release(Store.load(Freed->At));
}

Place lowerLibraryCall(LibraryCall Call, const Emitter &Out) {
  Behaviour Does = classify(Call, Out.Store);
  CallModel Model(Call, Out);
  if (Call.HasReceiver && Call.Arguments.size() > 1)
    UnknownFlows(Out).ofItems(Call.Arguments.front().At);
  if (Call.Arguments.size() > 1 || Does == Behaviour::Emplaces)
    UnknownFlows(Out).ofItemCode(Call.Arguments);
  switch (Does) {
  case Behaviour::Nothing:
    return Out.Types.shares(Call.Ty) ? Model.unknownResult() : Model.nothing();
  case Behaviour::Static:
    return Model.nothing();
  case Behaviour::Catches:
    keepException(Call.Caught, Out.B);
    return Model.nothing();
  case Behaviour::Allocates:
    return Model.yield(Call.Ty->isPointerType() ? Out.B.create({}) : nullptr);
  case Behaviour::Frees:
    releaseFirstPointer(Call.Arguments, Out.Store);
    return Model.nothing();
  case Behaviour::Makes:
    return FunctionModel(Model).make(Call.Arguments);
  case Behaviour::BySignature:
  case Behaviour::Borrows:
  case Behaviour::Joins:
    if (Out.Types.isThirdParty(Call.Callee))
      return InterfaceModel(Model).run(Does);
    [[fallthrough]];
  default:
    if (Call.Arguments.empty())
      return SignatureModel(Model).run();
    return Call.HasReceiver ? MemberModel(Model).run(Does)
                            : FunctionModel(Model).run(Does);
  }
}

Place lowerStatedCall(LibraryCall Call, ArrayRef<Contract> Stated,
                      MemoryRole Role, const Emitter &Out) {
  Call.Name = nameOf(Call.Callee);
  ContractModel Model(CallModel(Call, Out), Stated);
  Model.emitEffects();
  if (Out.Types.isLibrary(Call.Callee) &&
      llvm::all_of(Stated, std::mem_fn(&Contract::isOnlyEffect)))
    return lowerLibraryCall(std::move(Call), Out);
  return Model.run(Role);
}

} // namespace confine::lower
