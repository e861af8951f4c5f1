//===- Symbols.cpp - The declarations of the calculus for C++'s -----------===//

#include "Symbols.h"
#include "Annotations/Borrowing.h"
#include "Elements.h"
#include "Library/Mutations.h"
#include "confine/Lower/ClangCompat.h"
#include "clang/AST/Attr.h"

using namespace clang;

namespace confine::lower {

core::Access accessOf(AccessSpecifier Access) {
  return Access == AS_private     ? core::Access::Private
         : Access == AS_protected ? core::Access::Protected
                                  : core::Access::Public;
}

Symbols::Symbols(ASTContext &Context, const Annotations &Marks,
                 const LowerOptions &Options, core::Program &P)
    : Context(Context), Marks(Marks), Options(Options), P(P),
      Types(Context, Marks), Inside(Marks, Types), Effects(Types),
      Roles(Marks.libraries(), Types), Freed(Roles),
      Destroying(Types, Inside, Effects, Freed), Hooks(Types, Effects),
      Virtuals(Context, Marks, Types), Naming(Context, P, Options.UniqueNames),
      HasRepClasses(llvm::any_of(Marks.classes(), [&](const CXXRecordDecl *C) {
        return Marks.has(C, Mark::Rep);
      })) {}

core::Type Symbols::addressType(QualType T) {
  core::Type Address = core::Type::get(core::Type::Any);
  if (T.isNull())
    return Address;
  const Shape &S = Types.of(T);
  if (S.K == Shape::Record) {
    Address = core::Type::get(classOf(S.Class));
  } else if (S.isSlot() && S.K != Shape::Callable && HasRepClasses) {
    // Only the search for rep classes needs to see through a second slot.
    if (core::Type Held = valueType(T); Held.Of) {
      Address = core::Type::get(Held.Of);
      Address.Indirection = std::min(Held.Indirection + 1, 8);
    }
  }
  Address.ReadOnly = Types.isReadOnly(T);
  return Address;
}

core::Type Symbols::valueType(QualType T) {
  const Shape &S = Types.of(T);
  switch (S.K) {
  case Shape::Inert:
    return core::Type::get(T->isVoidType()      ? core::Type::Unit
                           : T->isBooleanType() ? core::Type::Bool
                                                : core::Type::Int);
  case Shape::Word:
    return core::Type::get(isAddressInteger(T) ? core::Type::Any
                                               : core::Type::Int);
  case Shape::Callable:
    return core::Type::get(callableClass(S.Target));
  default:
    core::Type Value = addressType(S.K == Shape::Record ? T : S.Target);
    Value.Owned = S.K != Shape::Pointer;
    Value.ReadOnly &= S.K != Shape::Record;
    Value.Iterating = S.K == Shape::Pointer && T->isRecordType() &&
                      Types.hasMember(T, "iterator_category");
    return Value;
  }
}

core::Class *Symbols::modelClass(StringRef Kind, QualType Of) {
  core::Class *C = P.addClass("");
  Naming.give(*C, Kind, Of);
  C->Library = true;
  return C;
}

core::Function *Symbols::addCallMethod(core::Class *C, QualType Signature) {
  const auto *Prototype = Signature->castAs<FunctionProtoType>();
  core::Function *F = P.addFunction(C, core::CallMethodName,
                                    valueType(Prototype->getReturnType()));
  F->Def = core::Function::Abstract;
  F->Purpose = core::Function::Model;
  P.addVariable(F, core::Variable::Self, "self", core::Type::get(C));
  // A signature does not keep the spelling `intptr_t`.
  for (QualType Param : Prototype->param_types())
    P.addVariable(F, core::Variable::Parameter, "argument",
                  Types.of(Param).K == Shape::Word
                      ? core::Type::get(core::Type::Any)
                      : valueType(Param));
  return F;
}

const core::Class *Symbols::callableClass(QualType Signature) {
  const Type *Key = Signature.getCanonicalType().getTypePtr();
  if (core::Class *Known = Classes.lookup(Key))
    return Known;
  core::Class *C = Classes[Key] = modelClass("Callable", Signature);
  C->Bases.push_back(P.object());
  addCallMethod(C, Signature);
  return C;
}

core::Class *Symbols::classOf(const CXXRecordDecl *Class) {
  if (core::Class *Known = Classes.lookup(Class->getCanonicalDecl()))
    return Known;
  core::Class *C = Classes[Class->getCanonicalDecl()] = P.addClass("");
  const CXXRecordDecl *Definition = Class->getDefinition();
  if (Definition)
    Class = Definition;
  Naming.give(*C, Class);
  C->At = spanOf(Class);
  C->Incomplete = !Definition;
  C->Library = Types.isLibrary(Class);
  if (!C->Library) {
    C->Owner = Marks.has(Class, Mark::Owner);
    C->Rep = Marks.has(Class, Mark::Rep);
    C->View = Marks.has(Class, Mark::View);
    C->Hidden = isHidden(Class);
    C->Borrower = Options.Audit && !Inside.isIsland(Class) && mayBeView(Class);
    if (const auto *Outer = dyn_cast<CXXRecordDecl>(Class->getDeclContext()))
      C->Enclosing = classOf(Outer);
  }
  if (Definition && (!C->Library || Definition->isPolymorphic()))
    for (const CXXBaseSpecifier &Base : Definition->bases())
      if (const CXXRecordDecl *Above = Base.getType()->getAsCXXRecordDecl())
        if (!Types.of(Base.getType()).isSlot())
          C->Bases.push_back(classOf(Above));
  if (C->Bases.empty())
    C->Bases.push_back(P.object());
  if (HasRepClasses && Definition)
    PendingFields.push_back(Definition);
  return C;
}

void Symbols::declareFields(const CXXRecordDecl *Class) {
  PendingFields.push_back(Class);
  while (!PendingFields.empty()) {
    const CXXRecordDecl *Next = PendingFields.back();
    PendingFields.pop_back();
    if (!Next || Next->isDependentContext() || !WithFields.insert(Next).second)
      continue;
    const Shape &S = Types.of(typeOf(Next));
    if (S.K != Shape::Record || !S.Inner.isNull())
      continue;
    for (unsigned I = 0; I < S.Parts.size(); ++I)
      part(S, I);
    if (S.Parts.empty())
      for (const FieldDecl *Field : Next->fields())
        field(Field);
  }
}

core::Field *Symbols::addField(core::Class *C, StringRef Name, QualType T) {
  const Shape &S = Types.of(T);
  bool Embedded = !S.isSlot() && !T->isScalarType();
  core::Type Ty = Embedded ? addressType(T) : valueType(T);
  Ty.ReadOnly &= !Embedded;
  core::Field *F = P.addField(C, Name, Ty);
  F->Embedded = Embedded;
  F->Visibility = core::Access::Public;
  return F;
}

/// Whether \p Class is used the way a pointer or a span is.
static bool isHandle(const CXXRecordDecl *Class) {
  if (!Class || !(Class = Class->getDefinition()))
    return false;
  bool Dereferences =
      llvm::any_of(Class->methods(), [](const CXXMethodDecl *M) {
        return M->getOverloadedOperator() == OO_Arrow ||
               (M->getOverloadedOperator() == OO_Star && M->param_empty()) ||
               nameOf(M) == "get" ||
               (nameOf(M) == "data" && M->getParent()->hasTrivialDestructor());
      });
  return Dereferences ||
         llvm::any_of(Class->bases(), [](const CXXBaseSpecifier &Base) {
           return isHandle(Base.getType()->getAsCXXRecordDecl());
         });
}

core::Field::Mode Symbols::pointerMode(const FieldDecl *Field) {
  if (Marks.has(Field, Mark::Client))
    return core::Field::Client;
  if (Marks.has(Field, Mark::Rep))
    return core::Field::Rep;
  bool InOwner =
      Marks.inherits(cast<CXXRecordDecl>(Field->getParent()), Mark::Owner);
  return Freed.isFreed(Field, InOwner) ? core::Field::Freed
                                       : core::Field::Plain;
}

core::Field::Mode Symbols::modeOf(const FieldDecl *Field) {
  if (Marks.has(Field, Mark::Client))
    return core::Field::Client;
  bool IsMarked = Marks.has(Field, Mark::Rep);
  if (IsMarked && declaredType(Field)->isTemplateTypeParmType())
    return core::Field::Plain;
  if (Field->getType()->isPointerType())
    return pointerMode(Field);
  const Shape &S = Types.of(Field->getType());
  bool Refers =
      IsMarked &&
      (S.K == Shape::Pointer || S.K == Shape::Sole ||
       (S.K == Shape::Record && S.Parts.empty() && isHandle(S.Class)));
  return Refers ? core::Field::Rep : core::Field::Plain;
}

const core::Field *Symbols::field(const FieldDecl *Field) {
  std::pair<const void *, unsigned> Key{Field->getCanonicalDecl(), 0};
  if (core::Field *Known = Fields.lookup(Key))
    return Known;
  const auto *Class = cast<CXXRecordDecl>(Field->getParent());
  core::Class *C = classOf(Class);
  core::Field *F = Fields[Key] = addField(C, "", Field->getType());
  Naming.give(*F, Field, C);
  F->At = spanOf(Field);
  if (C->Library)
    return F;
  F->Visibility = accessOf(Field->getAccess());
  F->M = modeOf(Field);
  F->Allowed = Marks.has(Field, Mark::Allow);
  // No finding stands in an allowed class, so none about its public fields.
  if (F->Visibility == core::Access::Public && Inside.isIsland(Class))
    F->Allowed |= Marks.isWithin(Class, Mark::Allow);
  if (Class->isLambda())
    for (auto [Capture, Slot] : llvm::zip(Class->captures(), Class->fields()))
      if (Slot == Field)
        F->Display = Capture.capturesVariable()
                         ? nameOf(Capture.getCapturedVar())
                         : "this";
  F->Display = P.save(F->Display);
  return F;
}

const core::Field *Symbols::part(const Shape &Whole, unsigned Position) {
  std::pair<const void *, unsigned> Key{Whole.Class->getCanonicalDecl(),
                                        Position};
  if (core::Field *Known = Fields.lookup(Key))
    return Known;
  core::Field *F =
      addField(classOf(Whole.Class), "_" + std::to_string(Position),
               Whole.Parts[Position]);
  return Fields[Key] = F;
}

const core::Field *Symbols::basePart(const CXXRecordDecl *Class,
                                     const CXXBaseSpecifier &Base) {
  const Shape &S = Types.of(Base.getType());
  if (!S.isSlot() && S.Inner.isNull() &&
      Types.libraryName(Base.getType()) != "basic_string")
    return nullptr;
  if (core::Field *Known = Fields.lookup({&Base, 0}))
    return Known;
  core::Class *C = classOf(Class);
  core::Field *F = addField(C, "", Base.getType());
  Naming.give(*F, Types.libraryName(Base.getType()), Base.getType(), C);
  F->At = spanOf(Base.getBaseTypeLoc(), Base.getSourceRange());
  F->Visibility = accessOf(Base.getAccessSpecifier());
  return Fields[{&Base, 0}] = F;
}

const core::Variable *Symbols::global(const VarDecl *Var) {
  if (core::Variable *Known = Globals.lookup(Var->getCanonicalDecl()))
    return Known;
  QualType T = Var->getType();
  core::Variable *G =
      P.addVariable(nullptr, core::Variable::Global, "",
                    Types.of(T).isSlot() ? valueType(T) : addressType(T));
  Naming.give(*G, Var);
  G->At = spanOf(Var);
  return Globals[Var->getCanonicalDecl()] = G;
}

const core::Variable *Symbols::singleton(const FunctionDecl *Accessor) {
  core::Variable *&G = Globals[Accessor->getCanonicalDecl()];
  if (!G) {
    G = P.addVariable(nullptr, core::Variable::Global, "",
                      valueType(Accessor->getReturnType()));
    Naming.give(*G, Accessor->getQualifiedNameAsString() + "()",
                Accessor->getType());
    G->At = spanOf(Accessor);
  }
  return G;
}

void Symbols::place(core::Function &F, const Decl *D) {
  lower::Classes Homes = Inside.homes(D);
  for (const CXXRecordDecl *Home : Homes)
    if (const core::Class *C = classOf(Home); C != F.Parent)
      F.FriendOf.push_back(C);
  F.Module = Marks.isWithin(D, Mark::Module);
  F.Allowed = Marks.isWithin(D, Mark::Allow);
  F.Generic = !Inside.chosenTypes(D).empty();
  F.System = Marks.isInLibrary(D->getLocation()) &&
             llvm::none_of(Homes, [this](const CXXRecordDecl *Home) {
               return Marks.isNamedByOption(Home);
             });
}

core::Function *Symbols::declare(const FunctionDecl *Function) {
  if (core::Function *Known = Functions.lookup(Function->getCanonicalDecl()))
    return Known;
  const FunctionDecl *Definition = nullptr;
  if (Function->isDefined(Definition))
    Function = Definition;
  const auto *Method = dyn_cast<CXXMethodDecl>(Function);
  core::Class *C = Method ? classOf(Method->getParent()) : nullptr;
  core::Function *F =
      P.addFunction(C, "", valueType(Function->getReturnType()));
  Functions[Function->getCanonicalDecl()] = F;
  Naming.give(*F, Function, C);
  // An instance stands where the body of its template does.
  const FunctionDecl *Pattern = Function->getTemplateInstantiationPattern();
  F->At = spanOf(Definition && Pattern ? Pattern : Function);
  place(*F, Function);

  if (hasThis(Function)) {
    core::Type Self = core::Type::get(C);
    Self.ReadOnly = Method->isConst();
    P.addVariable(F, core::Variable::Self, "self", Self);
  }
  for (const ParmVarDecl *Param : Function->parameters()) {
    core::Variable *V =
        P.addVariable(F, core::Variable::Parameter, nameOf(Param),
                      valueType(Param->getType()));
    V->At = spanOf(Param);
    V->NoEscape = Param->hasAttr<NoEscapeAttr>();
  }
  if (Method) {
    F->Visibility = accessOf(Inside.access(Method));
    for (const CXXMethodDecl *Base : Method->overridden_methods())
      F->Overrides.push_back(declare(Base));
  }
  if (Inside.isForOwnUse(Function))
    F->Visibility = core::Access::Private;
  if (isa<CXXConstructorDecl>(Function))
    F->Purpose = core::Function::Constructor;
  else if (isa<CXXDestructorDecl>(Function))
    F->Purpose = core::Function::Destructor;
  else if (Method && (Method->isCopyAssignmentOperator() ||
                      Method->isMoveAssignmentOperator()))
    F->Purpose = core::Function::Assignment;
  F->NeedsLock =
      Function->hasAttr<RequiresCapabilityAttr>() ||
      llvm::any_of(Function->parameters(), [this](const ParmVarDecl *Param) {
        return Destroying.isGuard(Param->getType().getNonReferenceType());
      });

  // What is neither translated nor elsewhere cannot run, or does nothing: pure
  // and trivial methods, members of templates that nothing uses, and bodies
  // that an editor has skipped.
  bool IsElsewhere =
      !Definition && !isPure(Function) && !Function->isDefaulted() &&
      !(Pattern && Pattern->isDefined() && !Function->isUsed()) &&
      !(C && C->Library);
  F->Def = IsElsewhere ? core::Function::External : core::Function::Abstract;
  // The body of island code is needed for its own island.
  if (isClientCallback(Function) &&
      (!Definition || Inside.homes(Function).empty())) {
    F->Def = core::Function::Client;
    F->Display = core::CallMethodName;
  }
  return F;
}

bool Symbols::isClientCallback(const FunctionDecl *Function) const {
  const auto *Method = dyn_cast<CXXMethodDecl>(Function);
  return Method && Method->getOverloadedOperator() == OO_Call &&
         Inside.isClientFunctor(Method->getParent());
}

const core::Function *Symbols::addStandIn(const core::Function &Functor,
                                          StringRef Name) {
  core::Function *F = P.addFunction(nullptr, "", Functor.Result->Ty);
  Naming.give(*F, Name, {});
  F->Def = core::Function::Client;
  F->Display = P.save(Name);
  F->At = Functor.At;
  F->FriendOf = Functor.FriendOf;
  for (const core::Variable *Param : Functor.Params)
    if (Param != Functor.self())
      P.addVariable(F, core::Variable::Parameter, "argument", Param->Ty)
          ->NoEscape = Param->NoEscape;
  return F;
}

core::Function *Symbols::require(const FunctionDecl *Function) {
  core::Function *F = declare(Function);
  const FunctionDecl *Definition = nullptr;
  if (F->Def != core::Function::Client && Function->hasBody(Definition) &&
      !Definition->isDependentContext() && !Definition->isInvalidDecl() &&
      Definition->getBody() && !(F->Parent && F->Parent->Library) &&
      Required.insert(Definition).second)
    Pending.push_back(Definition);
  return F;
}

core::Function *Symbols::addMethod(const CXXRecordDecl *Class, StringRef Name) {
  core::Class *C = classOf(Class);
  core::Function *F = P.addFunction(C, "", core::Type::get(core::Type::Unit));
  Naming.give(*F, Name, {}, C);
  place(*F, Class);
  F->At = C->At;
  P.addVariable(F, core::Variable::Self, "self", core::Type::get(C));
  return F;
}

core::Function *Symbols::addCopier(const CXXRecordDecl *Class, Copying How) {
  core::Class *C = classOf(Class);
  core::Function *F = P.addFunction(C, "", core::Type::get(core::Type::Unit));
  Naming.give(*F,
              std::string(How.Moves ? "move" : "copy") +
                  (How.Assigns ? " assignment" : " constructor"),
              {}, C);
  place(*F, Class);
  F->Purpose = core::Function::Copier;
  F->At = C->At;
  if (const CXXMethodDecl *Declared = findCopying(Class, How)) {
    F->Allowed |= Marks.has(Declared, Mark::Allow);
    if (!Declared->isImplicit())
      F->At = spanOf(Declared);
  }
  core::Type Other = core::Type::get(C);
  P.addVariable(F, core::Variable::Self, "self", Other);
  Other.ReadOnly = !How.Moves;
  P.addVariable(F, core::Variable::Parameter, "other", Other);
  return F;
}

const core::Field *Symbols::arenaField() {
  if (!Arena) {
    core::Class *Buffer = modelClass("Allocated", {});
    Buffer->Bases.push_back(P.object());
    Arena = addField(Buffer, "arena", Context.VoidPtrTy);
  }
  return Arena;
}

const core::Field *Symbols::areaField(const core::Class *C) {
  if (!C || C->Library)
    return nullptr;
  for (const core::Class *Base : C->Bases) {
    if (!Base->Library || Base->display() != "basic_streambuf") {
      if (const core::Field *Above = areaField(Base))
        return Above;
      continue;
    }
    core::Field *&Area = Areas[C];
    if (!Area) {
      Area =
          addField(*llvm::find(P.classes(), C), "streambuf", Context.VoidPtrTy);
      Area->Visibility = core::Access::Protected;
      Area->At = C->At;
    }
    return Area;
  }
  return nullptr;
}

const core::Function *Symbols::keeper(StringRef Name) {
  core::Function *&F = Keepers[Name];
  if (!F) {
    F = P.addFunction(nullptr, Name, core::Type::get(core::Type::Unit));
    F->Def = core::Function::Keeper;
    if (mutationByFunction(Name) == Mutation::Spawns)
      F->Purpose = core::Function::Thread;
  }
  return F;
}

const FunctionDecl *Symbols::nextBody() {
  if (Pending.empty())
    for (const CXXMethodDecl *Method : Virtuals.mayRun())
      require(Method);
  if (Pending.empty())
    return nullptr;
  const FunctionDecl *Next = Pending.back();
  Pending.pop_back();
  return Next;
}

} // namespace confine::lower
