//===- Implicit.cpp - Construction and destruction that nobody writes -----===//

#include "Body.h"
#include "confine/Lower/ClangCompat.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace clang;

namespace confine::lower {

const CXXRecordDecl *helperClass(const FieldDecl *Field, Shapes &Types) {
  const CXXRecordDecl *Class = Field->getType()->getAsCXXRecordDecl();
  return Class && !Types.isLibrary(Class) && Types.hasSlots(Field->getType())
             ? Class->getDefinition()
             : nullptr;
}

void Body::lowerDefaultInitializers(const CXXRecordDecl *Class) {
  initializeMembers(Place::at(B.read(F.self()), typeOf(Class)), Class);
  B.finish();
}

void Body::initializeMembers(const Place &Object, const CXXRecordDecl *Class) {
  llvm::SaveAndRestore<Place> Self(This, Object);
  for (const FieldDecl *Field : Class->fields()) {
    Builder::At Here(B, spanOf(Field));
    Store.skipDestructor(Field->getType());
    if (const Expr *Init = Field->getInClassInitializer()) {
      initialize(Store.member(Object, Field), Init);
      continue;
    }
    const CXXRecordDecl *Its = helperClass(Field, Types);
    if (!Its || Class->isUnion())
      continue;
    if (Its->hasUserProvidedDefaultConstructor())
      Match.construct(Store.member(Object, Field), {});
    else if (Its->hasDefaultConstructor())
      initializeMembers(Store.member(Object, Field), Its);
  }
}

void Body::destroyLocals(size_t From) {
  for (const VarDecl *Local :
       llvm::reverse(llvm::drop_begin(Destructible, From))) {
    Builder::At Here(B, spanOf(Local));
    B.call(Table.require(Table.Destroying.of(Local->getType())),
           Store.address(variable(Local, nullptr)));
  }
}

void Body::abandonLocals() {
  for (const VarDecl *Local : Destructible)
    if (Table.Destroying.passingOn(Local->getType()))
      B.assume("the destructor of '" + nameOf(Local) +
                   "', which is not followed on this way out",
               Store.address(variable(Local, nullptr)));
}

void Body::destroyTemporaries(size_t From) {
  for (auto [E, Object] : llvm::reverse(llvm::drop_begin(Temporaries, From))) {
    Builder::At Here(B, E);
    B.call(Table.require(Table.Destroying.of(E->getType())), Object);
  }
}

} // namespace confine::lower
