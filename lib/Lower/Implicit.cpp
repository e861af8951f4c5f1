//===- Implicit.cpp - Construction and destruction that nobody writes -----===//

#include "Body.h"
#include "confine/Lower/ClangCompat.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace clang;

namespace confine::lower {

void Body::lowerDefaultInitializers(const CXXRecordDecl *Class) {
  initializeMembers(Place::at(B.read(F.self()), typeOf(Class)), Class);
  B.finish();
}

void Body::initializeMembers(const Place &Object, const CXXRecordDecl *Class) {
  llvm::SaveAndRestore<Place> Self(This, Object);
  for (const FieldDecl *Field : Class->fields()) {
    Builder::At Here(B, spanOf(Field));
    if (const Expr *Init = Field->getInClassInitializer()) {
      initialize(Store.member(Object, Field), Init);
      continue;
    }
    const CXXRecordDecl *Its = Field->getType()->getAsCXXRecordDecl();
    if (!Its || Class->isUnion() || !(Its = Its->getDefinition()) ||
        Types.isLibrary(Its) || !Types.hasSlots(Field->getType()))
      continue;
    if (Its->hasUserProvidedDefaultConstructor())
      Match.construct(Store.member(Object, Field), {});
    else if (Its->hasDefaultConstructor())
      initializeMembers(Store.member(Object, Field), Its);
  }
}

const CXXDestructorDecl *Body::destructorOf(QualType T) {
  const CXXRecordDecl *Class = T->getAsCXXRecordDecl();
  return Class && Class->hasDefinition() &&
                 Class->hasUserDeclaredDestructor() &&
                 !Types.isLibrary(Class) && Class->getDestructor() &&
                 Class->getDestructor()->isUserProvided() &&
                 !Table.Inside.isIsland(Class) && Types.shares(T)
             ? Class->getDestructor()
             : nullptr;
}

void Body::destroyLocals(size_t From) {
  for (const VarDecl *Local :
       llvm::reverse(llvm::drop_begin(Destructible, From))) {
    Builder::At Here(B, spanOf(Local));
    B.call(Table.require(destructorOf(Local->getType())),
           Store.address(variable(Local, nullptr)));
  }
}

void Body::destroyTemporaries(size_t From) {
  for (auto [E, Object] : llvm::reverse(llvm::drop_begin(Temporaries, From))) {
    Builder::At Here(B, E);
    B.call(Table.require(destructorOf(E->getType())), Object);
  }
}

} // namespace confine::lower
