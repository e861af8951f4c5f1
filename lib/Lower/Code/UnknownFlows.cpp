//===- UnknownFlows.cpp - Library code that no model explains -------------===//

#include "UnknownFlows.h"

using namespace clang;

namespace confine::lower {

std::string lacksModel(const FunctionDecl *Callee) {
  return "a call of '" + Callee->getNameAsString() + "', which has no model";
}

static bool isReserved(const NamedDecl *D) {
  return nameOf(D).take_front() == "_";
}

bool UnknownFlows::exposesPointers(QualType T) {
  const Shape &S = Types.of(T);
  if (S.K != Shape::Record)
    return S.K == Shape::Pointer || S.K == Shape::Callable;
  const CXXRecordDecl *Class = S.Class->getDefinition();
  return Class && !isReserved(Class) &&
         llvm::any_of(Class->fields(), [this](const FieldDecl *Field) {
           return !isReserved(Field) && exposesPointers(Field->getType());
         });
}

static bool isBytes(QualType T) {
  return T->isPointerType() &&
         (T->isVoidPointerType() || T->getPointeeType()->isAnyCharacterType());
}

void UnknownFlows::ofCFunction(const LibraryCall &Call) {
  ArrayRef<ParmVarDecl *> Params = Call.Callee->parameters();
  // What follows a format string is printed or scanned, and not kept.
  bool HasFormat =
      Params.empty() || (isBytes(Params.back()->getType()) &&
                         !Params.back()->getType()->isVoidPointerType());
  bool TakesBytes = llvm::any_of(Params, [](const ParmVarDecl *Param) {
    return isBytes(Param->getType());
  });
  SmallVector<Ref, 2> Kept;
  SmallVector<Place, 2> Filled;
  for (size_t I = 0; I < Call.Arguments.size(); ++I) {
    const Place &Given = Call.Arguments[I].At;
    if (!Given.Ty->isObjectPointerType() && !Given.Ty->isVoidPointerType())
      continue;
    if (I >= Params.size()) {
      if (!HasFormat)
        Kept.push_back(Store.load(Given));
      continue;
    }
    QualType Declared = Params[I]->getType()->getPointeeType();
    if (Declared.isNull())
      continue;
    if (Declared->isVoidType()) {
      // With a size after it, it is a buffer and not user data.
      if (llvm::none_of(Params.drop_front(I), [](const ParmVarDecl *Param) {
            return Param->getType()->isIntegerType();
          }))
        Kept.push_back(Store.load(Given));
      else if (Declared.isConstQualified() &&
               Given.Ty->getPointeeType()->isPointerType())
        Kept.push_back(Store.contents(Store.target(Given)));
    } else if (exposesPointers(Declared) && !isOpaquePointer(Declared)) {
      Kept.push_back(Store.contents(Store.target(Given)));
      if (!Declared.isConstQualified() &&
          (TakesBytes || Declared->isPointerType()))
        Filled.push_back(Store.target(Given));
    }
  }
  if (Kept.empty())
    return;
  std::string Reason = lacksModel(Call.Callee);
  B.assume(Reason, Kept);
  for (const Place &Each : Filled)
    Store.addUnknown(Each, Reason);
}

bool UnknownFlows::isText(QualType T) {
  StringRef Name = Types.libraryName(T);
  if (Name == "basic_string" || Name == "path")
    return true;
  const Shape &S = Types.of(T);
  // A value of another library is copied, as a string is.
  if (Types.isThirdParty(T) && S.K != Shape::Pointer && !S.HidesPointers &&
      !Types.shares(T))
    return true;
  QualType Item = S.IsArray ? S.Inner : S.Target;
  return !Item.isNull() && Item->isAnyCharacterType() &&
         Item.isConstQualified() && Name != "span";
}

bool UnknownFlows::isAllocator(QualType T) {
  return Types.shares(T) &&
         Types.hasMember(T->isPointerType() ? T->getPointeeType() : T,
                         "deallocate");
}

void UnknownFlows::ofConstruction(const Place &Into, Sources Arguments) {
  const Shape &S = Store.shape(Into);
  if (S.K != Shape::Inert && S.K != Shape::Container)
    return;
  SmallVector<Ref, 2> Kept;
  for (const Source &Each : Arguments) {
    QualType T = Each.At.Ty;
    bool IsPolicy =
        Types.shares(T) && llvm::any_of(S.Policies, [T](QualType Policy) {
          return isSameType(Policy, T);
        });
    // An object with virtual methods, such as an error category, is not copied.
    const CXXRecordDecl *Class = T->getAsCXXRecordDecl();
    bool IsReferredTo = S.HidesPointers ? !isText(T)
                                        : S.K == Shape::Inert && Class &&
                                              Class->hasDefinition() &&
                                              Class->isPolymorphic();
    if (S.K == Shape::Container && isAllocator(T))
      B.update(Store.load(Into), Table.arenaField(), Search.reachedBy(Each));
    if (IsPolicy || isAllocator(T) || (IsReferredTo && !isSameType(T, Into.Ty)))
      Kept.push_back(Search.reachedBy(Each));
  }
  if (!Kept.empty())
    B.assume("an object of class '" + Types.libraryName(Into.Ty) +
                 "', which may keep what it is made from",
             Kept);
}

void UnknownFlows::ofItems(const Place &Container) {
  const Shape &S = Store.shape(Container);
  if (S.K != Shape::Container || !S.Inner.isNull() || S.Policies.empty())
    return;
  // Another client may choose one that does keep them.
  bool ShowsElements = Chosen.isChosen(
      typeArguments(Container.Ty->getAsCXXRecordDecl()).front());
  if (llvm::any_of(S.Policies, [&](QualType Policy) {
        return Table.Effects.callMayPassOn(Policy) ||
               (!ShowsElements && Chosen.isChosen(Policy) &&
                !callOperators(Policy->getAsCXXRecordDecl()).empty());
      }))

    B.assume("a comparator or hasher that may keep the items that it is shown",
             Store.load(Container));
}

void UnknownFlows::ofItemCode(Sources Arguments) {
  bool Prints = llvm::any_of(Arguments, [this](const Source &Each) {
    return Store.shape(Each.At).Inserts;
  });
  for (const Source &Each : Arguments) {
    QualType Item = Store.shape(Each.At).Target;
    if (Item.isNull() || Chosen.isChosen(Item))
      continue;
    SmallVector<QualType, 4> Parts{Item};
    if (Types.libraryName(Item) == "pair")
      Parts = typeArguments(Item->getAsCXXRecordDecl());
    for (QualType Part : Parts)
      if (const CXXRecordDecl *Class = Part->getAsCXXRecordDecl();
          Class && !Chosen.isChosen(Part) &&
          Table.Hooks.mayKeepItem(Class, Prints))
        B.assume("code of '" + nameOf(Class) +
                     "' that the library calls, which may keep an item",
                 Store.load(Each.At));
  }
}

void UnknownFlows::ofDeleter(const Place &Handle, Sources Arguments) {
  SideEffects &Effects = Table.Effects;
  bool MayKeep = false;
  if (Arguments.size() > 1)
    MayKeep = Arguments[1].Function ? Effects.mayPassOn(Arguments[1].Function)
                                    : Effects.callMayPassOn(Arguments[1].At.Ty);
  else if (!Arguments.empty() && Arguments[0].At.Ty->isPointerType())
    // A function pointer was judged when it was given.
    MayKeep = llvm::any_of(Store.shape(Handle).Policies, [&](QualType Policy) {
      return Types.of(Policy).K == Shape::Record &&
             Effects.callMayPassOn(Policy);
    });
  if (MayKeep)
    Store.addUnknown(Handle, "a deleter that may keep what it is given");
}

} // namespace confine::lower
