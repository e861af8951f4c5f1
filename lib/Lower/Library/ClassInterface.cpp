//===- ClassInterface.cpp - What members say of a class -------------------===//

#include "ClassInterface.h"
#include "TypeQueries.h"
#include "Vocabulary.h"
#include "confine/Lower/ClangCompat.h"
#include "clang/AST/Attr.h"

using namespace clang;

namespace confine::lower {
namespace {

using NameList = std::initializer_list<StringRef>;

bool isCopyable(const CXXRecordDecl *Class) {
  if (!Class || !(Class = Class->getDefinition()))
    return true;
  for (const CXXConstructorDecl *Ctor : Class->ctors())
    if (Ctor->isCopyConstructor() && !Ctor->isImplicit())
      return !Ctor->isDeleted() && Ctor->getAccess() != AS_private;
  return Class->hasSimpleCopyConstructor() &&
         !Class->hasUserDeclaredMoveOperation();
}

/// Whether destroying a \p Class runs no code of its own.
bool hasIdleDestructor(const CXXRecordDecl *Class) {
  if (!Class->hasUserDeclaredDestructor() || !Class->getDestructor())
    return true;
  const FunctionDecl *Code = Class->getDestructor();
  if (const FunctionDecl *Pattern = Code->getTemplateInstantiationPattern())
    Code = Pattern;
  const auto *Body = dyn_cast_or_null<CompoundStmt>(Code->getBody());
  return Code->isDefaulted() || (Body && Body->body_empty());
}

/// Whether \p Class has a constructor template.
bool isMadeFromAnything(const CXXRecordDecl *Class) {
  return llvm::any_of(Class->decls(), [](const Decl *Member) {
    return isa<FunctionTemplateDecl>(Member) &&
           isa<CXXConstructorDecl>(Member->getAsFunction());
  });
}

QualType signatureOf(const CXXRecordDecl *Class) {
  for (QualType T : typeArguments(Class))
    if (T->isFunctionProtoType())
      return T;
  return {};
}

class InterfaceReader {
public:
  explicit InterfaceReader(const CXXRecordDecl *Class)
      : Class(Class), Context(Class->getASTContext()),
        Arguments(typeArguments(Class)) {}

  Interface read() const;

private:
  DeclContext::lookup_result members(StringRef Name) const {
    return findMember(Class, &Context.Idents.get(Name));
  }
  DeclContext::lookup_result members(OverloadedOperatorKind Operator) const {
    return findMember(Class,
                      Context.DeclarationNames.getCXXOperatorName(Operator));
  }
  bool has(OverloadedOperatorKind Operator) const {
    return !members(Operator).empty();
  }
  bool hasAny(NameList Names) const {
    return llvm::any_of(
        Names, [this](StringRef Name) { return !members(Name).empty(); });
  }
  QualType memberType(StringRef Name) const;
  /// What the overloads \p Found return a pointer or a reference to.
  static SmallVector<QualType, 2> targets(DeclContext::lookup_result Found);
  static QualType target(DeclContext::lookup_result Found);

  bool isView() const;
  bool isWrapper() const;
  /// Whether it links its clients' objects in place of copying them.
  bool isIntrusive(QualType Item) const;
  /// Whether it is a handle for what another object owns, such as an item.
  bool isAccessor() const;
  bool sharesTarget() const;
  /// That of `slot<void, int>`, which has it for its call operator.
  QualType spreadSignature() const;
  QualType item() const;
  Interface readPointer(QualType Target) const;
  Interface readRange() const;
  Interface readPlain() const;

  const CXXRecordDecl *Class;
  ASTContext &Context;
  SmallVector<QualType, 4> Arguments;
};

QualType InterfaceReader::memberType(StringRef Name) const {
  for (const NamedDecl *Member : members(Name))
    if (const auto *Alias =
            dyn_cast<TypedefNameDecl>(Member->getUnderlyingDecl()))
      return Alias->getUnderlyingType();
  return {};
}

SmallVector<QualType, 2>
InterfaceReader::targets(DeclContext::lookup_result Found) {
  SmallVector<QualType, 2> Targets;
  for (const NamedDecl *D : Found)
    if (const FunctionDecl *F = D->getUnderlyingDecl()->getAsFunction())
      if (QualType T = F->getReturnType()->getPointeeType();
          !T.isNull() && !T->isDependentType() && !T->isUndeducedType())
        Targets.push_back(T);
  return Targets;
}

QualType InterfaceReader::target(DeclContext::lookup_result Found) {
  QualType Best;
  for (QualType T : targets(Found))
    if (Best.isNull() || !T.isConstQualified())
      Best = T;
  return Best;
}

bool InterfaceReader::isView() const {
  if (Class->hasAttr<PointerAttr>() || Class->hasAttr<OwnerAttr>())
    return Class->hasAttr<PointerAttr>();
  if (borrows(Class))
    return true;
  // A range may also hold a value, such as the text that it splits at.
  auto Refers = [](const FieldDecl *Field) {
    QualType T = Field->getType();
    return T->isReferenceType() || borrows(T->getAsCXXRecordDecl()) ||
           (T->isPointerType() && T->getPointeeType().isConstQualified());
  };
  return hasAny({"begin"}) &&
         !hasAny({"insert", "push_back", "reserve", "resize"}) &&
         isCopyable(Class) && hasIdleDestructor(Class) &&
         llvm::any_of(Class->fields(), Refers);
}

bool InterfaceReader::isWrapper() const {
  if (Arguments.empty() || has(OO_PlusPlus) != hasAny({"fetch_add"}))
    return false;
  if (hasAny({"load"}) && hasAny({"store"}))
    return true;
  return hasAny(
             {"has_value", "hasValue", "value_or", "takeError", "getError"}) ||
         (hasAny({"value"}) && (has(OO_Arrow) || hasAny({"ok"})));
}

bool InterfaceReader::isIntrusive(QualType Item) const {
  for (StringRef Name : {"push_front", "push_back", "insert"})
    for (const NamedDecl *D : members(Name))
      if (const auto *F = dyn_cast<FunctionDecl>(D->getUnderlyingDecl());
          F && F->getNumParams() == 1)
        if (QualType T = F->getParamDecl(0)->getType();
            T->isLValueReferenceType() &&
            Context.hasSameType(T->getPointeeType(), Item.getUnqualifiedType()))
          return true;
  return false;
}

QualType InterfaceReader::item() const {
  QualType Item = memberType("value_type");
  QualType Mapped = memberType("mapped_type");
  // Without entries that are pairs, only the values of a map are followed.
  if (!Mapped.isNull() &&
      (Item.isNull() ||
       findMember(Item->getAsCXXRecordDecl(), &Context.Idents.get("first_type"))
           .empty()))
    return Mapped;
  // A container that takes pointers and yields objects owns the objects.
  if (QualType Yielded = target(members("front"));
      !Item.isNull() && !Yielded.isNull() && Item->isPointerType() &&
      isSameType(Item->getPointeeType(), Yielded))
    return Yielded;
  if (Item.isNull())
    Item = target(members("begin"));
  return Item.isNull() ? target(members(OO_Subscript)) : Item;
}

QualType InterfaceReader::spreadSignature() const {
  auto Operators = callOperators(Class);
  if (Arguments.empty() || Operators.size() != 1 ||
      Operators[0]->getPrimaryTemplate() ||
      !isSameType(Operators[0]->getReturnType(), Arguments[0]) ||
      !(hasAny({"connect"}) || isMadeFromAnything(Class)))
    return {};
  const auto *Prototype = Operators[0]->getType()->castAs<FunctionProtoType>();
  return Context.getFunctionType(Prototype->getReturnType(),
                                 Prototype->getParamTypes(), {});
}

bool InterfaceReader::isAccessor() const {
  auto TakesPointer = [](const Decl *Member) {
    const auto *Ctor =
        dyn_cast_or_null<CXXConstructorDecl>(Member->getAsFunction());
    return isa<ConstructorUsingShadowDecl>(Member) ||
           (Ctor && !Ctor->isCopyOrMoveConstructor() && !Ctor->param_empty() &&
            Member->getAccess() == AS_public);
  };
  // What cannot be given an object, and is handed out by a friend, owns none.
  return (isa<CXXRecordDecl>(Class->getDeclContext()) || Class->hasFriends()) &&
         llvm::none_of(Class->decls(), TakesPointer);
}

bool InterfaceReader::sharesTarget() const {
  auto Says = [this](Sense Wanted) {
    return suggests(Class, Wanted) ||
           llvm::any_of(Class->methods(),
                        [Wanted](const CXXMethodDecl *Method) {
                          return suggests(Method, Wanted);
                        });
  };
  return Says(Sense::Shares) && !hasAny({"detach"});
}

Interface InterfaceReader::readPointer(QualType Target) const {
  bool IsMany = !has(OO_Arrow);
  if (!isCopyable(Class))
    return {isAccessor() ? Interface::View : Interface::Sole, Target, IsMany};
  // A pointer that passes its constness on stands for a value, unless its
  // copies are known to share.
  auto Overloads = targets(members(OO_Arrow));
  if (!Class->hasTrivialDestructor() && !Target.isConstQualified() &&
      llvm::any_of(Overloads,
                   [](QualType T) { return T.isConstQualified(); }) &&
      !sharesTarget())
    return {Interface::Container, Target};
  return {Class->hasTrivialDestructor() ? Interface::View : Interface::Shared,
          Target, IsMany};
}

Interface InterfaceReader::readRange() const {
  QualType Item = item();
  // A document is made of documents, and there is no end to follow.
  if (Item.isNull() || isRelated(Item, typeOf(Class)))
    return readPlain();
  if (isIntrusive(Item))
    Item = Context.getPointerType(Item);
  return {Interface::Container, Item.getUnqualifiedType(), true};
}

Interface InterfaceReader::readPlain() const {
  if (Class->hasAttr<ScopedLockableAttr>())
    return {Interface::Lock};
  if (isCopyable(Class))
    return {Interface::Value};
  for (const CXXConstructorDecl *Ctor : Class->ctors())
    if (!Ctor->param_empty() && !Ctor->isCopyOrMoveConstructor())
      for (StringRef Name : {"unlock", "Unlock"})
        if (!findMember(
                 Ctor->getParamDecl(0)->getType()->getPointeeCXXRecordDecl(),
                 &Context.Idents.get(Name))
                 .empty())
          return {Interface::Lock};
  return {Interface::Resource};
}

Interface InterfaceReader::read() const {
  if (QualType Signature = signatureOf(Class);
      !Signature.isNull() && has(OO_Call))
    return {Interface::Callable, Signature};
  if (QualType Signature = spreadSignature(); !Signature.isNull())
    return {Interface::Callable, Signature};
  if (isWrapper())
    return {Interface::Wrapper, Arguments.front()};
  if (has(OO_PlusPlus) && has(OO_Star) && holdsPointer(Class))
    return {Interface::View, target(members(OO_Star)), true};
  bool IsRange = hasAny({"begin"});
  if (QualType Target =
          target(members(has(OO_Arrow) ? OO_Arrow : OO_Subscript));
      !Target.isNull() && !IsRange && !isSameType(Target, typeOf(Class)) &&
      (has(OO_Arrow) ||
       (hasAny({"reset"}) && has(OO_Subscript) && !hasAny({"size"}))))
    return readPointer(Target);
  bool HasPairFields =
      llvm::any_of(members("second"),
                   [](const NamedDecl *D) { return isa<FieldDecl>(D); }) &&
      llvm::any_of(members("first"),
                   [](const NamedDecl *D) { return isa<FieldDecl>(D); });
  if (HasPairFields && Class->field_empty() && Class->getNumBases() == 1)
    return {Interface::Alias, Class->bases_begin()->getType()};
  if (!Class->field_empty() &&
      (HasPairFields || (Class->isAggregate() && !IsRange)))
    return {Interface::Fields};
  if (isView()) {
    QualType Target = target(members("begin"));
    // A buffer may pose as a sequence of one buffer.
    if (Target.isNull() || isRelated(Target, typeOf(Class)))
      Target = target(members("data"));
    return {Interface::View, Target, true};
  }
  // A queue has items, but no way to iterate over them.
  bool IsQueue =
      hasAny({"push", "enqueue"}) && !memberType("value_type").isNull();
  return IsRange || IsQueue ? readRange() : readPlain();
}

} // namespace

Interface interfaceOf(const CXXRecordDecl *Class) {
  if (!Class->hasDefinition())
    return {Interface::Resource};
  return InterfaceReader(Class->getDefinition()).read();
}

bool erasesCallable(const CXXRecordDecl *Class) {
  if (signatureOf(Class).isNull() || !(Class = Class->getDefinition()) ||
      callOperators(Class).empty())
    return false;
  return isMadeFromAnything(Class);
}

bool isGivenPointersTo(const CXXRecordDecl *Class, QualType T) {
  if (!Class || !(Class = Class->getDefinition()) ||
      !(T->isRecordType() || T->isVoidType()))
    return false;
  auto Adopts = [T](const CXXMethodDecl *Method) {
    return Method->getNumParams() == 1 &&
           Method->getParamDecl(0)->getType()->isPointerType() &&
           isSameType(Method->getParamDecl(0)->getType()->getPointeeType(),
                      T) &&
           suggests(Method, Sense::Adopts);
  };
  if (llvm::any_of(Class->methods(), Adopts))
    return false;
  for (const CXXMethodDecl *Method : Class->methods()) {
    const auto *Ctor = dyn_cast<CXXConstructorDecl>(Method);
    if (Method->isConst() || Method->isStatic() ||
        Method->getAccess() == AS_private ||
        (Ctor && Ctor->isCopyOrMoveConstructor()))
      continue;
    for (const ParmVarDecl *Param : Method->parameters())
      if (QualType Given = Param->getType();
          (Given->isPointerType() ||
           (Ctor && Given->isLValueReferenceType())) &&
          !Given->getPointeeType().isConstQualified() &&
          isSameType(Given->getPointeeType(), T))
        return true;
  }
  return llvm::any_of(Class->bases(), [T](const CXXBaseSpecifier &Base) {
    return isGivenPointersTo(Base.getType()->getAsCXXRecordDecl(), T);
  });
}

} // namespace confine::lower
