//===- Elements.cpp - Values whose type the client chose ------------------===//

#include "Elements.h"
#include "clang/AST/ExprCXX.h"

using namespace clang;

namespace confine::lower {

Elements::Elements(const Decl *Function, const Islands &Inside,
                   const Annotations &Marks, Shapes &Types)
    : Inside(Inside), Marks(Marks), Types(Types),
      Chosen(Inside.chosenTypes(Function)) {}

QualType declaredType(const FieldDecl *Field) {
  const auto *Class = dyn_cast<CXXRecordDecl>(Field->getParent());
  if (const CXXRecordDecl *Pattern =
          Class ? Class->getTemplateInstantiationPattern() : nullptr)
    for (const FieldDecl *Declared : Pattern->fields())
      if (Declared->getLocation() == Field->getLocation())
        return Declared->getType();
  return Field->getType();
}

bool Elements::isChosen(QualType T) const {
  if (Chosen.empty() || T.isNull())
    return false;
  if (llvm::is_contained(Chosen, bareType(T)))
    return true;
  // The entry of a map from one chosen type to another.
  return Types.libraryName(T.getNonReferenceType()) == "pair" &&
         llvm::all_of(typeArguments(bareType(T)->getAsCXXRecordDecl()),
                      [this](QualType Part) { return isChosen(Part); });
}

const Expr *Elements::source(const Expr *E, bool &May) const {
  May = true;
  if (const auto *Member = dyn_cast<MemberExpr>(E)) {
    const auto *Field = dyn_cast<FieldDecl>(Member->getMemberDecl());
    if (!Field)
      return nullptr;
    if (Types.isLibrary(Field->getParent()) || Field->getParent()->isUnion())
      return Member->getBase();
    QualType Declared = declaredType(Field);
    May = Declared->isInstantiationDependentType() &&
          !(Declared->isTemplateTypeParmType() && Marks.has(Field, Mark::Rep));
    return May && Inside.homes(Field->getParent()).empty() ? Member->getBase()
                                                           : nullptr;
  }
  if (const auto *Call = dyn_cast<CallExpr>(E)) {
    const FunctionDecl *Callee = Call->getDirectCallee();
    if (!Callee)
      return nullptr;
    if (!Types.isLibrary(Callee)) {
      const FunctionDecl *Pattern =
          Callee->getTemplateInstantiationPattern(false);
      QualType Result = (Pattern ? Pattern : Callee)->getDeclaredReturnType();
      May = Result->isInstantiationDependentType() ||
            Result->getContainedAutoType();
      if (!May || !isa<CXXMethodDecl>(Callee))
        return nullptr;
    }
    if (const auto *Method = dyn_cast<CXXMemberCallExpr>(Call))
      return Method->getImplicitObjectArgument();
    return Call->getNumArgs() ? Call->getArg(0) : nullptr;
  }
  if (const auto *Name = dyn_cast<DeclRefExpr>(E)) {
    if (const auto *Binding = dyn_cast<BindingDecl>(Name->getDecl()))
      return Binding->getBinding();
    const auto *Var = dyn_cast<VarDecl>(Name->getDecl());
    return Var && !isa<ParmVarDecl>(Var) ? Var->getInit() : nullptr;
  }
  if (const auto *Construct = dyn_cast<CXXConstructExpr>(E))
    return Construct->getNumArgs() == 1 ? Construct->getArg(0) : nullptr;
  if (const auto *Cast = dyn_cast<ExplicitCastExpr>(E))
    return Cast->getType()->isRecordType() && Cast->isPRValue()
               ? Cast->getSubExpr()
               : nullptr;
  if (const auto *Unary = dyn_cast<UnaryOperator>(E))
    return Unary->getSubExpr();
  if (const auto *Subscript = dyn_cast<ArraySubscriptExpr>(E))
    return Subscript->getBase();
  if (const auto *Binary = dyn_cast<BinaryOperator>(E))
    return Binary->isAdditiveOp() ? Binary->getLHS() : nullptr;
  return nullptr;
}

bool Elements::mayHoldElements(const Expr *E) const {
  // A variable can be initialised from itself.
  constexpr unsigned MaxSteps = 32;
  bool May = !Chosen.empty();
  for (unsigned Steps = 0; May && E && Steps < MaxSteps; ++Steps)
    E = source(E->IgnoreImplicit()->IgnoreParenImpCasts(), May);
  return May && !E;
}

} // namespace confine::lower
