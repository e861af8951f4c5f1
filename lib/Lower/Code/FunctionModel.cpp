//===- FunctionModel.cpp - Functions with a model of their own ------------===//

#include "FunctionModel.h"
#include "AlgorithmModel.h"
#include "Construction.h"
#include "ResultModel.h"
#include "SignatureModel.h"
#include "StorageModel.h"
#include "clang/AST/DeclTemplate.h"

using namespace clang;

namespace confine::lower {

Place FunctionModel::run(Behaviour Does) {
  Sources All = Call.Arguments;
  switch (Does) {
  case Behaviour::Forwards:
    return First.At.as(Call.Ty);
  case Behaviour::CastsBits:
    if (Ref Bits =
            Types.of(Call.Ty).isSlot() ? Store.load(First.At) : nullptr) {
      Store.TracksWords |= Types.of(Call.Ty).K == Shape::Word;
      return yield(Bits);
    }
    return SignatureModel(*this).run();
  case Behaviour::Builds: {
    Place Built = Store.create(Call.Ty);
    if (Name == "make_any")
      constructAnyOf(Built, typeArguments(Call.Callee).front(), All, *this);
    else
      lowerLibraryConstruction(Built, All, *this);
    return Built;
  }
  case Behaviour::Reallocates:
    return yield(B.either(Store.load(First.At), B.create({})));
  case Behaviour::CopiesBytes:
    return AlgorithmModel(*this).copyBytes();
  case Behaviour::Finds:
    // Placement `new`, which has no name, takes a size first.
    return yield(Search.anyReference(Name.empty() ? Rest : All.take_front()));
  case Behaviour::Writes:
  case Behaviour::Overwrites:
    return AlgorithmModel(*this).write(Does == Behaviour::Overwrites);
  case Behaviour::Matches:
    for (const Source &Each : Rest)
      if (Types.libraryName(Each.At.Ty) == "match_results")
        aimMatches(Each.At, Search.anyReference(First), Store);
    return nothing();
  case Behaviour::Throws:
    B.branch(B.capture([&] { B.raise(Store.valueOf(First.At)); }));
    return nothing();
  case Behaviour::SwapsTargets:
    if (!Rest.empty())
      Store.swap(Store.target(First.At), Store.target(Rest[0].At));
    return nothing();
  case Behaviour::Gets:
    return get();
  case Behaviour::CastsAny:
    return castAny();
  case Behaviour::Invokes:
    return convert(Functions.invoke(First, Rest, true));
  case Behaviour::Applies:
    return Rest.empty() ? nothing()
                        : convert(Functions.invoke(
                              First, Search.partsOf(Rest[0]), true));
  case Behaviour::Spawns:
    return launch();
  case Behaviour::Binds:
    return bind();
  default:
    return StorageModel(*this).run(Does);
  }
}

Place FunctionModel::make(Sources Arguments) {
  const Shape &S = Types.of(Call.Ty);
  if (S.Target.isNull())
    return nothing();
  Place Object = Place::at(B.create(Table.addressType(S.Target)), S.Target);
  if (S.TargetIsArray)
    Arguments = {};
  lowerLibraryConstruction(
      Object,
      Arguments.drop_front(Name == "allocate_shared" && !Arguments.empty()),
      *this);
  return yield(Object.Base);
}

Place FunctionModel::get() {
  Source Whole = First;
  if (Name == "get_if")
    Whole.At = firstTarget(First);
  const auto *Named = Call.Callee->getTemplateSpecializationArgs();
  auto Parts = Search.partsOf(Whole);
  if (!Named || Named->get(0).getKind() != TemplateArgument::Integral ||
      Store.shape(Whole.At).K != Shape::Record ||
      Store.shape(Whole.At).IsArray ||
      Named->get(0).getAsIntegral().uge(Parts.size()))
    return ResultModel(*this).result();
  const Source &Part = Parts[Named->get(0).getAsIntegral().getZExtValue()];
  return Name == "get_if" ? yield(Store.address(Part.At)) : convert(Part);
}

Place FunctionModel::castAny() {
  bool ByPointer = First.At.Ty->isPointerType();
  Place Box = Store.target(ByPointer ? Store.target(First.At) : First.At);
  QualType T = ByPointer ? Call.Ty->getPointeeType() : Call.Ty;
  Ref Value =
      Types.of(T).isSlot() ? Box.Base : B.either(Box.Base, Store.load(Box));
  return ByPointer ? yield(Value) : convert({Place::at(Value, T)});
}

Place FunctionModel::launch() {
  Sources All = Sources(Call.Arguments).drop_while([this](const Source &Each) {
    return !Search.isCallable(Each);
  });
  if (All.empty())
    return nothing();
  return future(Functions.spawn(Name, All));
}

Place FunctionModel::bind() {
  Ref Held = nullptr;
  SmallVector<Source, 4> Copies;
  for (Source Each : Call.Arguments) {
    if (!Each.Function) {
      Place Copy = Store.create(Each.At.Ty.getUnqualifiedType());
      Store.copy(Copy, Each.At, {Each.Movable, false});
      Each.At = Copy;
      Held = B.either(Held, Store.valueOf(Copy));
    }
    Copies.push_back(Each);
  }
  Functions.bind(Call.Ty, Name, Copies);
  B.branch(B.capture([&] {
    Source Result =
        Functions.invoke(Copies[0], Sources(Copies).drop_front(), true);
    Held = B.either(Held, Result.At.Base);
  }));
  return yield(Held);
}

} // namespace confine::lower
