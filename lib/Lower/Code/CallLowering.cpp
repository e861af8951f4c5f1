//===- CallLowering.cpp - Call expressions --------------------------------===//

#include "CallLowering.h"
#include "ArgumentLowering.h"
#include "EffectLowering.h"
#include "Library/Signals.h"
#include "LibraryModels.h"
#include "UnseenCalls.h"
#include "confine/Lower/ClangCompat.h"
#include "clang/AST/Attr.h"

using namespace clang;

namespace confine::lower {

Place CallLowering::callResult(Ref Result, const Expr *E) {
  if (namesObject(E))
    return pointee(Result, E);
  return Store.temporary(Result, E->getType());
}

/// Whether \p S takes a pointer out of a variable argument list.
static bool readsVariadicPointer(const Stmt &S) {
  const auto *Read = dyn_cast<VAArgExpr>(&S);
  return Read && Read->getType()->isPointerType();
}

/// The method that a call of \p Method on \p Receiver is bound to, or null if
/// that is decided at run time.
static const CXXMethodDecl *boundMethod(const CallExpr *E,
                                        const CXXMethodDecl *Method,
                                        const Expr *Receiver) {
  const auto *Named = dyn_cast<MemberExpr>(E->getCallee()->IgnoreParens());
  if (!Method->isVirtual() || (Named && Named->hasQualifier()))
    return Method;
  return Method->getDevirtualizedMethod(Receiver, false);
}

Place CallLowering::callDeclared(const CallExpr *E, const FunctionDecl *Callee,
                                 const Expr *Receiver,
                                 ArrayRef<const Expr *> Arguments) {
  const auto *Method = dyn_cast<CXXMethodDecl>(Callee);
  SmallVector<Ref, 4> Operands;
  Place Object =
      Receiver ? ArgumentLowering(*this).receiver(Receiver) : nothing(E);
  if (Receiver && hasThis(Callee))
    Operands.push_back(Store.address(Object));
  ArgumentLowering(*this).appendOperands(Arguments, Operands);
  Builder::At Here(B, E);

  if (Receiver && isMemberwiseCopy(Method)) {
    Place Into = Place::at(Operands[0], typeOf(Method->getParent()));
    EffectLowering(*this).assign(Into);
    Store.copy(Into, Place::at(Operands[1], Arguments[0]->getType()),
               {Method->isMoveAssignmentOperator(), true});
    return Into;
  }
  // The conversion of a closure to a function pointer has no body of its own.
  if (isa<CXXConversionDecl>(Callee) && Method->getParent()->isLambda())
    return Store.temporary(
        Functions.adapt({Object}, Types.of(E->getType()).Target), E->getType());

  if (Receiver && hasThis(Callee) && isSignal(Method)) {
    B.call(Table.addStandIn(*Table.declare(Callee), nameOf(Callee)),
           ArrayRef<Ref>(Operands).drop_front());
    return nothing(E);
  }

  if (Receiver && hasThis(Callee))
    EffectLowering(*this).call(Method, Object);
  bool IsInert = !E->isGLValue() && !Types.hasSlots(E->getType()) &&
                 Types.of(E->getType()).K != Shape::Record;
  if (IsInert && llvm::all_of(Operands, [](Ref Operand) { return !Operand; }) &&
      !Table.isDeclared(Callee) &&
      !Table.Marks.isWithin(Callee, Mark::Module) &&
      !Table.Effects.mayThrow(Callee)) {
    if (Callee->isNoReturn())
      B.raise(nullptr);
    return nothing(E);
  }

  core::Dispatch How = core::Dispatch::Static;
  if (const CXXMethodDecl *Exact =
          Receiver ? boundMethod(E, Method, Receiver) : Method) {
    Callee = Exact;
  } else if (Receiver) {
    How = core::Dispatch::Dynamic;
    Table.Virtuals.callVirtually(Method);
  }
  const core::Function *Target = Table.require(Callee);
  Ref Result = B.call(Target, Operands, How);

  // Another client may choose a class whose method does something else.
  if (Method && Target->Def != core::Function::Client && !Chosen.empty() &&
      Chosen.isChosen(Receiver ? Object.Ty : typeOf(Method->getParent()))) {
    SmallVector<Ref, 4> Given;
    llvm::copy_if(
        llvm::drop_begin(Operands, hasThis(Callee)), std::back_inserter(Given),
        [](Ref Each) { return Each && Each->K != core::Expr::Element; });
    B.assume("a call of '" + Callee->getNameAsString() +
                 "' on a class that the client chooses",
             Given);
  }
  size_t Named = std::min(Target->Params.size(), Operands.size());
  if (Named < Operands.size() &&
      anyStatement(Callee->getBody(), readsVariadicPointer))
    for (Ref Extra : llvm::drop_begin(Operands, Named))
      if (Extra)
        B.untranslated("a variable argument list", Extra);
  if (Target->Def == core::Function::External && How == core::Dispatch::Static)
    UnseenCalls(*this).guess(Callee, Object.Ty, Operands, Result);
  if (Callee->isNoReturn())
    B.raise(nullptr);
  return callResult(Result, E);
}

Place CallLowering::callValue(const CallExpr *E) {
  const Expr *Callee = E->getCallee()->IgnoreParens();
  SmallVector<Ref, 4> Operands;
  const auto *Through = dyn_cast<BinaryOperator>(Callee);
  if (Through && Through->isPtrMemOp())
    Callee = Through->getRHS();
  const Shape &S = Types.of(Callee->getType());
  if (S.K != Shape::Callable)
    return isa<CXXPseudoDestructorExpr>(Callee) ? nothing(E) : unknown(E);
  Operands.push_back(value(Callee));
  if (Through && Through->isPtrMemOp())
    Operands.push_back(
        Store.address(ArgumentLowering(*this).receiver(Through->getLHS())));
  ArgumentLowering(*this).appendOperands({E->getArgs(), E->getNumArgs()},
                                         Operands);
  Builder::At Here(B, E);
  return callResult(B.call(Table.callableClass(S.Target)->Methods.front(),
                           Operands, core::Dispatch::Dynamic),
                    E);
}

/// \p Arguments; but for `range | adaptor(f)`, the range and `f`.
static SmallVector<const Expr *, 4>
spreadAdaptor(const FunctionDecl *Callee, ArrayRef<const Expr *> Arguments,
              const Shapes &Types) {
  SmallVector<const Expr *, 4> Spread(Arguments.begin(), Arguments.end());
  if (Callee->getOverloadedOperator() != OO_Pipe || Spread.size() != 2)
    return Spread;
  const auto *Made = dyn_cast<CXXOperatorCallExpr>(Spread[1]->IgnoreImplicit());
  if (Made && Made->getOperator() == OO_Call && Made->getDirectCallee() &&
      Types.isLibrary(Made->getDirectCallee()) &&
      Made->getArg(0)->getType()->getAsCXXRecordDecl()->isEmpty()) {
    Spread.pop_back();
    llvm::append_range(Spread, llvm::drop_begin(Made->arguments()));
  }
  return Spread;
}

Place CallLowering::callAllocator(const CallExpr *E, MemoryRole Role) {
  if (const auto *Member = dyn_cast<CXXMemberCallExpr>(E))
    evaluate(Member->getImplicitObjectArgument());
  SmallVector<Ref, 4> Operands;
  ArgumentLowering(*this).appendOperands({E->getArgs(), E->getNumArgs()},
                                         Operands);
  Builder::At Here(B, E);
  if (Role.K == MemoryRole::Allocates)
    return Store.temporary(B.create({}), E->getType());
  B.release(Operands[Role.Position]);
  return E->isGLValue() ? nothing(E) : Store.create(E->getType());
}

Place CallLowering::call(const CallExpr *E) {
  const FunctionDecl *Callee = E->getDirectCallee();
  MemoryRole Role = Table.Roles.of(E);
  ArrayRef<Contract> Stated =
      Callee ? Table.Roles.contractsOf(Callee) : ArrayRef<Contract>();
  // An attribute or a signature may say what a contract would.
  Contract Implied{Role.K == MemoryRole::Keeps ? Contract::Keeps
                                               : Contract::Allocates,
                   "",
                   {},
                   {}};
  if (Stated.empty() && Role.K != MemoryRole::None) {
    if (Role.K == MemoryRole::Releases ||
        (Role.K == MemoryRole::Allocates && !(Callee && Callee->isExternC())))
      return callAllocator(E, Role);
    Stated = Implied;
  }
  if (!Callee)
    return callValue(E);
  ArrayRef<const Expr *> Arguments(E->getArgs(), E->getNumArgs());
  const Expr *Receiver = nullptr;
  if (const auto *Member = dyn_cast<CXXMemberCallExpr>(E)) {
    Receiver = Member->getImplicitObjectArgument();
  } else if (isa<CXXOperatorCallExpr>(E) && isa<CXXMethodDecl>(Callee) &&
             Arguments.size() > Callee->getNumParams() - Callee->isVariadic()) {
    Receiver = Arguments.front();
    Arguments = Arguments.drop_front();
  }
  // A library's abstract class is there for others to implement.
  if (Stated.empty() && (!Types.isLibrary(Callee) ||
                         (Types.isThirdParty(Callee) && isPure(Callee))))
    return callDeclared(E, Callee, Receiver, Arguments);

  LibraryCall Call{Callee,         {},       Receiver != nullptr, E->getType(),
                   E->isGLValue(), Fn.Caught};
  if (Receiver) {
    Place Object = ArgumentLowering(*this).receiver(Receiver);
    Object.Ty.removeLocalConst();
    Call.Arguments.push_back({Object, false, Chosen.mayHoldElements(Receiver)});
  }
  ArgumentLowering(*this).appendSources(spreadAdaptor(Callee, Arguments, Types),
                                        Call.Arguments);
  const Shape *Holder =
      Call.Arguments.empty() ? nullptr : &Store.shape(Call.Arguments[0].At);
  Builder::At Here(B, E);
  EffectLowering(*this).call(Call, E, Receiver);
  Place Result = Stated.empty()
                     ? lowerLibraryCall(std::move(Call), *this)
                     : lowerStatedCall(std::move(Call), Stated, Role, *this);
  if (!Receiver && E->isPRValue())
    Store.skipDestructor(E->getType());
  if (Callee->hasAttr<ReturnsTwiceAttr>())
    B.assume("a call of '" + nameOf(Callee) + "', which returns twice");
  if (Callee->isNoReturn() && Callee->isExternC())
    B.leave(core::Stmt::Abort);

  if (E->isGLValue())
    return Result.K == Place::Address ? pointee(Result.Base, E) : Result;
  // A pointer to one value is an element; one into a buffer of them is not.
  bool PassesPointerOn =
      !Receiver && !Arguments.empty() &&
      Arguments[0]->getType()->isPointerType() &&
      Chosen.isChosen(Arguments[0]->getType()->getPointeeType()) &&
      nameOf(Callee) != "construct_at";
  if (Holder && !PassesPointerOn && E->getType()->isPointerType() &&
      !Holder->IsArray &&
      (!Holder->TargetIsArray || Callee->getOverloadedOperator() == OO_Arrow) &&
      Chosen.isElement(E->getType()->getPointeeType(), E))
    return Store.temporary(B.element(Store.load(Result)), E->getType());
  return Result;
}

} // namespace confine::lower
