//===- ConstructorLowering.cpp - The parts of a new object ----------------===//

#include "ConstructorLowering.h"
#include "InitializerLowering.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace clang;

namespace confine::lower {

const CXXRecordDecl *helperClass(const FieldDecl *Field, Shapes &Types) {
  const CXXRecordDecl *Class = Field->getType()->getAsCXXRecordDecl();
  if (!Class || Types.isLibrary(Class) || !Class->hasDefinition())
    return nullptr;
  Class = Class->getDefinition();
  return Types.hasSlots(Field->getType()) || registersItself(Class) ? Class
                                                                    : nullptr;
}

void ConstructorLowering::lowerInitializers(const CXXConstructorDecl *Ctor) {
  for (const CXXCtorInitializer *Init : Ctor->inits()) {
    Place Into = Fn.This;
    if (const IndirectFieldDecl *Indirect = Init->getIndirectMember()) {
      for (const NamedDecl *Step : Indirect->chain())
        Into = Store.member(Into, cast<FieldDecl>(Step));
    } else if (Init->isMemberInitializer()) {
      Into = Store.member(Fn.This, Init->getMember());
    } else if (Init->isBaseInitializer()) {
      Into = Fn.This.as(QualType(Init->getBaseClass(), 0));
      for (const CXXBaseSpecifier &Base : Ctor->getParent()->bases())
        if (isSameType(Base.getType(), Into.Ty))
          Into = Store.base(Fn.This, Base);
    }
    core::Span Where = B.F.At;
    if (Init->isWritten())
      Where = spanOf(Init->getSourceLocation(), Init->getSourceRange());
    else if (Init->isInClassMemberInitializer())
      Where = spanOf(Init->getAnyMember());
    Builder::At Here(B, Where);
    if (!Init->isDelegatingInitializer() && Types.libraryName(Into.Ty).empty())
      Store.skipDestructor(Into.Ty);
    InitializerLowering(*this).initialize(Into, Init->getInit());
  }
}

void ConstructorLowering::initializeMembers(const Place &Object,
                                            const CXXRecordDecl *Class) {
  llvm::SaveAndRestore<Place> Self(Fn.This, Object);
  for (const FieldDecl *Field : Class->fields()) {
    Builder::At Here(B, spanOf(Field));
    Store.skipDestructor(Field->getType());
    if (const Expr *Init = Field->getInClassInitializer()) {
      InitializerLowering(*this).initialize(Store.member(Object, Field), Init);
      continue;
    }
    const CXXRecordDecl *Its = helperClass(Field, Types);
    if (!Its || Class->isUnion())
      continue;
    if (Its->hasUserProvidedDefaultConstructor())
      Convert.construct(Store.member(Object, Field), {});
    else if (Its->hasDefaultConstructor())
      initializeMembers(Store.member(Object, Field), Its);
  }
}

} // namespace confine::lower
