//===- InterfaceModel.cpp - Calls of third-party libraries ----------------===//

#include "InterfaceModel.h"
#include "InterfaceResult.h"
#include "Library/Vocabulary.h"
#include "SignatureModel.h"
#include "UnknownFlows.h"

using namespace clang;

namespace confine::lower {

QualType InterfaceModel::parameterFor(const Source &Given) const {
  size_t Position = &Given - arguments().begin();
  return Position < Call.Callee->getNumParams()
             ? Call.Callee->getParamDecl(Position)->getType()
             : QualType();
}

void InterfaceModel::callWithItems() {
  SmallVector<Source, 4> Items;
  for (const Source &Each : Call.Arguments)
    if (const Shape &S = Store.shape(Each.At);
        !Search.isCallable(Each) &&
        (S.K == Shape::Container || !S.Inner.isNull() ||
         (S.K == Shape::Pointer && S.TargetIsArray && !S.Target.isNull() &&
          !S.Target->isVoidType())))
      llvm::append_range(Items, Search.partsOf(Each));
  for (const Source &Each : arguments())
    // A method that is only named, as a signal is, has no object here.
    if (Search.isCallable(Each) && !Each.At.Ty->isMemberPointerType())
      B.loop(B.capture([&] { Functions.invoke(Each, Items, false); }));
}

void InterfaceModel::keepHandlers() {
  if (!suggests(Call.Callee, Sense::Defers))
    return;
  const Source *Holder = Call.HasReceiver ? Call.Arguments.begin() : nullptr;
  Ref Handlers = nullptr;
  Ref Buffers = nullptr;
  for (const Source &Each : arguments()) {
    const Shape &S = Store.shape(Each.At);
    if (Search.isCallable(Each)) {
      Handlers =
          B.either(Handlers, S.K == Shape::Record ? Store.contents(Each.At)
                                                  : Search.reachedBy(Each));
    } else if (S.K == Shape::Pointer && S.TargetIsArray && !S.Target.isNull() &&
               S.Target->isVoidType()) {
      Buffers = B.either(Buffers, Store.load(Each.At));
    } else if (Ref Object = Search.anyReference(Each)) {
      // A handler that is tied to its owner ends with it.
      if (Object->K == core::Expr::Read && Object->Var == B.F.self())
        return;
      if (!Holder)
        Holder = &Each;
    }
  }
  if (llvm::any_of(arguments(), [this](const Source &Each) {
        return Search.isCallable(Each);
      }))
    keep(Holder, B.either(Handlers, Buffers));
}

void InterfaceModel::keepPointers() {
  for (const Source &Each : arguments()) {
    QualType T = parameterFor(Each);
    if (T.isNull() || !T->isPointerType() ||
        T->getPointeeType().isConstQualified() ||
        !(T->isVoidPointerType() || T->getPointeeType()->isRecordType()))
      continue;
    if (Call.HasReceiver && !cast<CXXMethodDecl>(Call.Callee)->isConst() &&
        suggests(Call.Callee, Sense::Keeps))
      keep(&First, Store.load(Each.At));
    else
      B.assume(lacksModel(Call.Callee), Store.load(Each.At));
  }
}

/// Whether the callee may write to what it gets for \p Param, which may be
/// null.
static bool isOutParameter(QualType Param) {
  return !Param.isNull() && Param->isLValueReferenceType() &&
         !Param->getPointeeType().isConstQualified();
}

void InterfaceModel::fillViews() {
  for (const Source &Each : arguments()) {
    if (!isOutParameter(parameterFor(Each)))
      continue;
    const Shape &Whole = Store.shape(Each.At);
    QualType Item = Whole.K == Shape::Container ? Whole.Target : Each.At.Ty;
    if (Item.isNull() || Item->isPointerType())
      continue;
    const Shape &S = Types.of(Item);
    if (S.K != Shape::Pointer || S.Moves || S.Target.isNull() ||
        !isByte(S.Target) || &Each == Call.Arguments.begin())
      continue;
    if (Ref Text = Search.pointerTo(S.Target, First))
      B.branch(B.capture([&] {
        Store.store(Whole.K == Shape::Container ? Store.target(Each.At)
                                                : Each.At,
                    Text);
      }));
  }
}

void InterfaceModel::fillFromItems() {
  const Shape &Whole = Store.shape(First.At);
  if (!Call.HasReceiver || Whole.K != Shape::Container || Whole.Target.isNull())
    return;
  for (const Source &Each : arguments()) {
    if (!isOutParameter(parameterFor(Each)))
      continue;
    const Shape &S = Store.shape(Each.At);
    B.branch(B.capture([&] {
      if (isSameType(Each.At.Ty, Whole.Target))
        Store.copy(Each.At, Store.target(First.At),
                   {!Types.isCopyable(Whole.Target), true});
      else if (S.K == Shape::Pointer && !S.Moves && !S.Target.isNull() &&
               Types.isThirdParty(Each.At.Ty))
        if (Ref Item = Search.pointerTo(S.Target.withConst(), First))
          Store.store(Each.At, Item);
    }));
  }
}

static ArrayRef<QualType> parametersOf(QualType Function) {
  return Function.getCanonicalType()
      ->castAs<FunctionProtoType>()
      ->getParamTypes();
}

Place InterfaceModel::run(Behaviour Does) {
  if (Call.Arguments.empty())
    return InterfaceResult(*this).result();
  if (Does == Behaviour::Borrows && Types.of(Call.Ty).K == Shape::Container)
    return yield(Search.anyReference(First));
  if (Does == Behaviour::Joins && !Rest.empty()) {
    if (Search.anyReference(Rest[0]))
      keep(Rest.begin(), Store.address(First.At));
    return nothing();
  }
  const Shape &S = Store.shape(First.At);
  // A signal may have a name, such as `emit`, for its call operator.
  bool IsCall =
      Call.Callee->getOverloadedOperator() == OO_Call ||
      (S.K == Shape::Callable && S.Inner.isNull() && !Rest.empty() &&
       !Call.Callee->isOverloadedOperator() &&
       parametersOf(Call.Callee->getType()) == parametersOf(S.Target));
  if (Call.HasReceiver && IsCall && Search.isCallable(First))
    return convert(Functions.invoke(First, Rest, true));
  fillFromItems();
  if (Call.HasReceiver && SignatureModel(*this).absorb())
    return InterfaceResult(*this).result();
  if (Call.HasReceiver && S.K == Shape::Callable) {
    // A signal calls each callable that was ever connected to it.
    for (const Source &Each : Rest)
      if (Search.isCallable(Each) && suggests(Call.Callee, Sense::Keeps))
        Store.store(First.At, B.either(Store.load(First.At),
                                       Functions.adapt(Each, S.Target)));
  } else if (!Call.Callee->isOverloadedOperator()) {
    callWithItems();
    keepHandlers();
    keepPointers();
    fillViews();
  }
  return InterfaceResult(*this).result();
}

} // namespace confine::lower
