//===- TypeQueries.cpp - Questions that the AST answers alone -------------===//

#include "TypeQueries.h"
#include "clang/AST/ASTContext.h"
#include "clang/AST/DeclTemplate.h"

using namespace clang;

namespace confine::lower {

StringRef nameOf(const NamedDecl *D) {
  return D->getIdentifier() ? D->getName() : "";
}

const Type *bareType(QualType T) {
  return T.getNonReferenceType().getCanonicalType().getTypePtr();
}

bool isSameType(QualType A, QualType B) {
  return A.getCanonicalType().getTypePtr() == B.getCanonicalType().getTypePtr();
}

bool isRelated(QualType A, QualType B) {
  const CXXRecordDecl *One = A->getAsCXXRecordDecl();
  const CXXRecordDecl *Other = B->getAsCXXRecordDecl();
  return isSameType(A, B) ||
         (One && Other &&
          ((One->hasDefinition() && One->isDerivedFrom(Other)) ||
           (Other->hasDefinition() && Other->isDerivedFrom(One))));
}

bool isByte(QualType T) {
  return T->isAnyCharacterType() || T->isStdByteType();
}

bool isAddressInteger(QualType T) {
  while (const auto *Alias = T->getAs<TypedefType>()) {
    StringRef Name = nameOf(Alias->getDecl());
    if (Name == "uintptr_t" || Name == "intptr_t")
      return true;
    T = Alias->desugar();
  }
  const auto *Enum = T->getAs<EnumType>();
  QualType Underlying = Enum ? Enum->getDecl()->getIntegerType() : QualType();
  return !Underlying.isNull() && isAddressInteger(Underlying);
}

static void addTypes(ArrayRef<TemplateArgument> Arguments,
                     SmallVectorImpl<QualType> &Types) {
  for (const TemplateArgument &Argument : Arguments)
    if (Argument.getKind() == TemplateArgument::Type)
      Types.push_back(Argument.getAsType());
    else if (Argument.getKind() == TemplateArgument::Pack)
      addTypes(Argument.getPackAsArray(), Types);
}

SmallVector<QualType, 4> typeArguments(const Decl *D) {
  SmallVector<QualType, 4> Types;
  if (const auto *Class = dyn_cast<ClassTemplateSpecializationDecl>(D))
    addTypes(Class->getTemplateArgs().asArray(), Types);
  else if (const auto *Function = dyn_cast<FunctionDecl>(D))
    if (const auto *Arguments = Function->getTemplateSpecializationArgs())
      addTypes(Arguments->asArray(), Types);
  return Types;
}

SmallVector<QualType, 2> writtenArguments(QualType T) {
  SmallVector<QualType, 2> Found;
  if (const auto *Id = T->getAs<TemplateSpecializationType>())
    for (const TemplateArgument &Each : Id->template_arguments())
      if (Each.getKind() == TemplateArgument::Type)
        Found.push_back(Each.getAsType());
  return Found;
}

SmallVector<const CXXMethodDecl *, 2>
callOperators(const CXXRecordDecl *Class) {
  SmallVector<const CXXMethodDecl *, 2> Found;
  if (!Class || !(Class = Class->getDefinition()))
    return Found;
  for (const NamedDecl *D :
       Class->lookup(Class->getASTContext().DeclarationNames.getCXXOperatorName(
           OO_Call))) {
    D = D->getUnderlyingDecl();
    if (const auto *Method = dyn_cast<CXXMethodDecl>(D))
      Found.push_back(Method);
    else if (const auto *Template = dyn_cast<FunctionTemplateDecl>(D))
      for (const FunctionDecl *Instance : Template->specializations())
        if (Instance->isDefined() || Instance->isUsed())
          Found.push_back(cast<CXXMethodDecl>(Instance));
  }
  if (Found.empty())
    for (const CXXBaseSpecifier &Base : Class->bases())
      llvm::append_range(Found,
                         callOperators(Base.getType()->getAsCXXRecordDecl()));
  return Found;
}

DeclContext::lookup_result findMember(const CXXRecordDecl *Class,
                                      DeclarationName Name) {
  if (!Class || !(Class = Class->getDefinition()))
    return {};
  DeclContext::lookup_result Found = Class->lookup(Name);
  for (const CXXBaseSpecifier &Base : Class->bases())
    if (Found.empty())
      Found = findMember(Base.getType()->getAsCXXRecordDecl(), Name);
  return Found;
}

bool hasConstOverload(const FunctionDecl *Method) {
  return llvm::any_of(Method->getParent()->lookup(Method->getDeclName()),
                      [](const NamedDecl *D) {
                        const auto *Twin =
                            dyn_cast_or_null<CXXMethodDecl>(D->getAsFunction());
                        return Twin && Twin->isConst();
                      });
}

bool borrows(const CXXRecordDecl *Class) {
  if (!Class || !(Class = Class->getDefinition()) ||
      !Class->hasTrivialDestructor() ||
      llvm::any_of(Class->ctors(), [](const CXXConstructorDecl *Ctor) {
        return Ctor->isCopyConstructor() && Ctor->isDeleted();
      }))
    return false;
  auto Refers = [](const auto &Part) {
    QualType T = Part.getType();
    return T->isObjectPointerType() || T->isReferenceType() ||
           borrows(T->getAsCXXRecordDecl());
  };
  return llvm::any_of(Class->bases(), Refers) ||
         llvm::any_of(llvm::make_pointee_range(Class->fields()), Refers);
}

bool holdsPointer(const CXXRecordDecl *Class) {
  if (!Class || !(Class = Class->getDefinition()))
    return false;
  auto Refers = [](const auto &Part) {
    const Type *T = Part.getType()->getBaseElementTypeUnsafe();
    return T->isPointerType() || T->isReferenceType() ||
           holdsPointer(T->getAsCXXRecordDecl());
  };
  return llvm::any_of(Class->bases(), Refers) ||
         llvm::any_of(llvm::make_pointee_range(Class->fields()), Refers);
}

bool isOpaquePointer(QualType T) {
  const CXXRecordDecl *Class =
      T->isPointerType() ? T->getPointeeCXXRecordDecl() : nullptr;
  return Class && !Class->hasDefinition() &&
         !isa<ClassTemplateSpecializationDecl>(Class);
}

} // namespace confine::lower
