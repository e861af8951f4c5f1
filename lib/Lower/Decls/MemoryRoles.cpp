//===- MemoryRoles.cpp - What allocates, releases or keeps ----------------===//

#include "MemoryRoles.h"
#include "Library/LibraryTable.h"
#include "Library/Vocabulary.h"
#include "StatementSearch.h"
#include "clang/AST/Attr.h"
#include "clang/AST/ExprCXX.h"
#include "clang/Basic/SourceManager.h"

using namespace clang;

namespace confine::lower {

/// The signature of \p D, if that is a function or a pointer to one.
static const FunctionProtoType *prototypeOf(const Decl *D) {
  const auto *Value = dyn_cast<ValueDecl>(D);
  if (!Value)
    return nullptr;
  QualType T = Value->getType();
  return (T->isPointerType() ? T->getPointeeType() : T)
      ->getAs<FunctionProtoType>();
}

/// The release of the last `void *` of \p D, which follows any context, or else
/// of its first pointer.
static MemoryRole releaseBy(const ValueDecl *D) {
  MemoryRole Found;
  ArrayRef<QualType> Params = prototypeOf(D)->getParamTypes();
  for (unsigned I = 0; I < Params.size(); ++I)
    if (Params[I]->isVoidPointerType() ||
        (Params[I]->isPointerType() && Found.K == MemoryRole::None))
      Found = {MemoryRole::Releases, I};
  return Found;
}

/// The role that \p D would have as one half of an allocator.
static MemoryRole::Kind halfOfAllocator(const Decl *D) {
  const FunctionProtoType *Prototype = prototypeOf(D);
  if (!Prototype || Prototype->isVariadic() || isa<CXXConstructorDecl>(D))
    return MemoryRole::None;
  ArrayRef<QualType> Params = Prototype->getParamTypes();
  auto IsRaw = [](QualType T) {
    return T->isVoidPointerType() && !T->getPointeeType().isConstQualified();
  };
  auto IsSize = [](QualType T) {
    return T->isUnsignedIntegerType() && !T->isBooleanType() &&
           !T->isEnumeralType();
  };
  const auto *Named = cast<NamedDecl>(D);
  QualType Result = Prototype->getReturnType();
  bool Takes = IsRaw(Result) && llvm::any_of(Params, IsSize);
  bool Gives = Result->isVoidType() && llvm::any_of(Params, IsRaw);
  if ((!Takes && !Gives) || llvm::any_of(Params, [](QualType T) {
        return T->isFunctionPointerType();
      }))
    return MemoryRole::None;
  // A list of `void *` has the same signatures.
  if (!suggests(Named, Takes ? Sense::Makes : Sense::Releases) &&
      (suggests(Named, Sense::Lists) || suggests(Named, Sense::Keeps)))
    return MemoryRole::None;
  return Takes ? MemoryRole::Allocates : MemoryRole::Releases;
}

/// Whether the other half of an allocator is declared beside \p D.
static bool hasOtherHalf(const ValueDecl *D, MemoryRole::Kind Half) {
  constexpr ptrdiff_t MaxDistance = 3;
  const SourceManager &Sources = D->getASTContext().getSourceManager();
  auto FileOf = [&](const Decl *Each) {
    return Sources.getFileID(Sources.getExpansionLoc(Each->getLocation()));
  };
  SmallVector<const Decl *, 32> Around;
  llvm::copy_if(D->getLexicalDeclContext()->decls(), std::back_inserter(Around),
                prototypeOf);
  ptrdiff_t Here = llvm::find(Around, D) - Around.begin();
  ptrdiff_t End = std::min<ptrdiff_t>(Here + MaxDistance + 1, Around.size());
  for (ptrdiff_t I = std::max<ptrdiff_t>(Here - MaxDistance, 0); I < End; ++I)
    if (MemoryRole::Kind Other = halfOfAllocator(Around[I]);
        Other != MemoryRole::None && Other != Half &&
        FileOf(Around[I]) == FileOf(D))
      return true;
  return false;
}

static MemoryRole byAttribute(const FunctionDecl *Function) {
  for (const auto *Says :
       Function->getMostRecentDecl()->specific_attrs<OwnershipAttr>()) {
    if (Says->getOwnKind() == OwnershipAttr::Returns)
      return {MemoryRole::Allocates};
    if (Says->getOwnKind() == OwnershipAttr::Takes && Says->args_size())
      return {MemoryRole::Releases, Says->args_begin()->getASTIndex()};
    if (Says->getOwnKind() == OwnershipAttr::Holds)
      return {MemoryRole::Keeps};
  }
  return {Function->getMostRecentDecl()->hasAttr<RestrictAttr>()
              ? MemoryRole::Allocates
              : MemoryRole::None};
}

static MemoryRole ofCFunction(const FunctionDecl *Function) {
  QualType Result = Function->getReturnType();
  if (Result->isPointerType())
    return {!Result->getPointeeType().isConstQualified() &&
                    suggests(Function, Sense::Makes)
                ? MemoryRole::Allocates
                : MemoryRole::None};
  if (Function->getNumParams() != 1 || !suggests(Function, Sense::Releases) ||
      suggests(Function, Sense::Gets) || suggests(Function, Sense::Keeps))
    return {};
  QualType Given = Function->getParamDecl(0)->getType();
  bool IsHandle =
      Given->isVoidPointerType() ||
      (Given->isPointerType() && Given->getPointeeType()->isRecordType());
  return {IsHandle ? MemoryRole::Releases : MemoryRole::None};
}

/// The role that \p Stated, which are the contracts of \p Callee, give it.
static MemoryRole byContract(const ValueDecl *Callee,
                             ArrayRef<Contract> Stated) {
  for (const Contract &Each : Stated) {
    bool IsPlain = Each.What.K == Contract::Operand::Omitted;
    if (Each.K == Contract::Allocates && IsPlain)
      return {MemoryRole::Allocates};
    if (Each.K == Contract::Releases && IsPlain)
      return releaseBy(Callee);
    if (Each.K == Contract::Releases &&
        Each.What.K == Contract::Operand::Argument && !Each.What.IsBehind)
      return {MemoryRole::Releases, Each.What.Position};
  }
  return {};
}

ArrayRef<Contract> MemoryRoles::contractsOf(const ValueDecl *Callee) {
  auto [It, IsNew] = Stated.try_emplace(Callee->getCanonicalDecl());
  if (IsNew)
    It->second = Sayings.of(Callee);
  return It->second;
}

MemoryRole MemoryRoles::find(const ValueDecl *Callee) {
  if (!prototypeOf(Callee))
    return {};
  if (ArrayRef<Contract> Said = contractsOf(Callee); !Said.empty())
    return byContract(Callee, Said);
  if (const auto *Function = dyn_cast<FunctionDecl>(Callee)) {
    bool IsStandard =
        Types.isLibrary(Function) && !Types.isThirdParty(Function);
    if (IsStandard &&
        (!Function->isExternC() ||
         behaviourOfFunction(nameOf(Function)) != Behaviour::BySignature))
      return {};
    if (MemoryRole Said = byAttribute(Function); Said.K != MemoryRole::None)
      return Said;
    if (IsStandard)
      return ofCFunction(Function);
    // An arena's memory is a part of it, and a body speaks for itself.
    const auto *Method = dyn_cast<CXXMethodDecl>(Function);
    bool IsFixed = !Method || !Method->isVirtual();
    if (IsFixed &&
        (Types.isLibrary(Function)
             ? Method && Method->isInstance() && !Method->getParent()->isEmpty()
             : visibleCode(Function) != nullptr))
      return {};
  }
  MemoryRole::Kind Half = halfOfAllocator(Callee);
  if (Half == MemoryRole::None || !hasOtherHalf(Callee, Half))
    return {};
  return Half == MemoryRole::Releases ? releaseBy(Callee) : MemoryRole{Half};
}

MemoryRole MemoryRoles::of(const CallExpr *Call) {
  const auto *Callee = dyn_cast_or_null<ValueDecl>(Call->getCalleeDecl());
  if (!Callee || isa<CXXOperatorCallExpr>(Call))
    return {};
  Callee = cast<ValueDecl>(Callee->getCanonicalDecl());
  auto [It, IsNew] = Known.try_emplace(Callee);
  if (IsNew)
    It->second = find(Callee);
  bool Fits = It->second.K == MemoryRole::Allocates
                  ? Call->getType()->isPointerType()
                  : It->second.Position < Call->getNumArgs();
  return Fits ? It->second : MemoryRole();
}

} // namespace confine::lower
