//===- Signature.cpp - Declarations as text that versions can share -------===//

#include "Signature.h"
#include "confine/Infer/Walk.h"
#include "confine/Lower/ClangCompat.h"
#include "clang/AST/Attr.h"
#include "clang/AST/DeclTemplate.h"
#include "clang/Basic/SourceManager.h"
#include "llvm/ADT/StringExtras.h"
#include <map>

using namespace clang;

namespace confine::compare {

static PrintingPolicy policyOf(const Decl *D) {
  PrintingPolicy Policy = D->getASTContext().getPrintingPolicy();
  Policy.SuppressTagKeyword = true;
  Policy.AnonymousTagLocations = false;
  return Policy;
}

static std::string spell(QualType Type, const Decl *In) {
  return Type.getCanonicalType().getAsString(policyOf(In));
}

namespace {

/// Prints `__FILE__` and `__LINE__` by name, since they differ between any two
/// checkouts.
class PlaceMacros : public PrinterHelper {
public:
  explicit PlaceMacros(const SourceManager &Sources) : Sources(Sources) {}

  bool handledStmt(Stmt *S, raw_ostream &OS) override {
    if (!isa<IntegerLiteral, StringLiteral>(S))
      return false;
    SourceLocation At = S->getBeginLoc();
    while (Sources.isMacroArgExpansion(At))
      At = Sources.getImmediateSpellingLoc(At);
    if (!At.isMacroID())
      return false;
    At = Sources.getSpellingLoc(
        Sources.getImmediateExpansionRange(At).getBegin());
    auto [File, Offset] = Sources.getDecomposedLoc(At);
    StringRef Name = Sources.getBufferData(File).substr(Offset, 8);
    if (Name != "__FILE__" && Name != "__LINE__")
      return false;
    OS << Name;
    return true;
  }

private:
  const SourceManager &Sources;
};

} // namespace

static std::string spell(const Stmt *Code, const Decl *In) {
  std::string Text;
  llvm::raw_string_ostream OS(Text);
  PlaceMacros Helper(In->getASTContext().getSourceManager());
  if (Code)
    Code->printPretty(OS, &Helper, policyOf(In));
  return OS.str();
}

/// \p Type, ready for a name to follow.
static std::string spellBefore(QualType Type, const Decl *In) {
  std::string Text = spell(Type, In);
  return Text.back() == '*' || Text.back() == '&' ? Text : Text + " ";
}

static std::string templateHead(const Decl *D) {
  const TemplateDecl *Template = D->getDescribedTemplate();
  if (!Template)
    return "";
  std::vector<std::string> Parameters;
  for (const NamedDecl *Parameter : *Template->getTemplateParameters()) {
    std::string Text = "class";
    if (const auto *Value = dyn_cast<NonTypeTemplateParmDecl>(Parameter))
      Text = spell(Value->getType(), D);
    if (const auto *Type = dyn_cast<TemplateTypeParmDecl>(Parameter))
      if (Type->hasDefaultArgument())
        Text += " = " + spell(lower::defaultArgument(Type), D);
    Parameters.push_back(Text + (Parameter->isParameterPack() ? "..." : ""));
  }
  return "template <" + llvm::join(Parameters, ", ") + "> ";
}

static StringRef specialName(const FunctionDecl *Function) {
  if (const auto *Constructor = dyn_cast<CXXConstructorDecl>(Function)) {
    if (Constructor->isCopyOrMoveConstructor())
      return Constructor->isCopyConstructor() ? "copy constructor"
                                              : "move constructor";
    return Constructor->param_empty() && !Function->getDescribedTemplate()
               ? "default constructor"
               : "";
  }
  const auto *Method = dyn_cast<CXXMethodDecl>(Function);
  if (Method && Method->isCopyAssignmentOperator())
    return "copy assignment";
  if (Method && Method->isMoveAssignmentOperator())
    return "move assignment";
  return isa<CXXDestructorDecl>(Function) ? "destructor" : "";
}

static std::string declarator(const FunctionDecl *Function, bool Defaults) {
  if (StringRef Special = specialName(Function); !Special.empty())
    return Special.str();
  std::vector<std::string> Parameters;
  for (const ParmVarDecl *Parameter : Function->parameters()) {
    Parameters.push_back(
        spell(Parameter->getType().getCanonicalType().getUnqualifiedType(),
              Function));
    if (Defaults && Parameter->hasDefaultArg())
      Parameters.back() +=
          " = " + spell(Parameter->hasUninstantiatedDefaultArg()
                            ? Parameter->getUninstantiatedDefaultArg()
                            : Parameter->getInit(),
                        Function);
  }
  if (Function->isVariadic())
    Parameters.emplace_back("...");
  std::string Text =
      infer::plainName(Function) + "(" + llvm::join(Parameters, ", ") + ")";
  if (const auto *Method = dyn_cast<CXXMethodDecl>(Function)) {
    Text += Method->isConst() ? " const" : "";
    Text += Method->isVolatile() ? " volatile" : "";
    if (Method->getRefQualifier() != RQ_None)
      Text += Method->getRefQualifier() == RQ_LValue ? " &" : " &&";
  }
  return Text;
}

std::string memberKey(const FunctionDecl *Function) {
  // Templates may differ in nothing but their parameters or their result.
  std::string Head = templateHead(Function);
  if (!Head.empty() && !isa<CXXConstructorDecl>(Function))
    Head += spellBefore(Function->getReturnType(), Function);
  return Head + declarator(Function, /*Defaults=*/false);
}

static std::string functionSignature(const FunctionDecl *Function) {
  const auto *Method = dyn_cast<CXXMethodDecl>(Function);
  bool Special = !specialName(Function).empty();
  std::string Text = templateHead(Function);
  Text += Method && Method->isStatic() ? "static " : "";
  Text += Method && Method->isVirtual() ? "virtual " : "";
  Text +=
      ExplicitSpecifier::getFromDecl(Function).isExplicit() ? "explicit " : "";
  Text += Function->isConstexpr() && !Special ? "constexpr " : "";
  if (!Special && !isa<CXXConstructorDecl, CXXConversionDecl>(Function))
    Text += spellBefore(Function->getReturnType(), Function);
  Text += declarator(Function, /*Defaults=*/true);
  ExceptionSpecificationType Throws = Function->getExceptionSpecType();
  if (!Special && Throws != EST_None && Throws != EST_NoexceptFalse)
    Text += " noexcept";
  Text += Function->hasAttr<FinalAttr>() ? " final" : "";
  return Text + (lower::isPure(Function) ? " = 0" : "");
}

static std::string classHead(const CXXRecordDecl *Class) {
  std::string Text = templateHead(Class) +
                     (Class->isUnion() ? "union " : "class ") +
                     Class->getNameAsString();
  if (!(Class = Class->getDefinition()))
    return Text;
  Text += Class->hasAttr<FinalAttr>() ? " final" : "";
  llvm::ListSeparator Comma;
  Text += Class->getNumBases() ? " : " : "";
  for (const CXXBaseSpecifier &Base : Class->bases())
    Text +=
        (StringRef(Comma) + getAccessSpelling(Base.getAccessSpecifier()) +
         (Base.isVirtual() ? " virtual " : " ") + spell(Base.getType(), Class))
            .str();
  return Text;
}

std::string signatureOf(const NamedDecl *D) {
  if (const auto *Template = dyn_cast<TemplateDecl>(D))
    D = Template->getTemplatedDecl() ? Template->getTemplatedDecl() : D;
  if (const auto *Function = dyn_cast<FunctionDecl>(D))
    return functionSignature(Function);
  if (const auto *Class = dyn_cast<CXXRecordDecl>(D))
    return classHead(Class);
  std::string Name = D->getNameAsString();
  if (const auto *Alias = dyn_cast<TypedefNameDecl>(D))
    return "using " + Name + " = " + spell(Alias->getUnderlyingType(), D);
  if (const auto *Constant = dyn_cast<EnumConstantDecl>(D))
    return Name + " = " + llvm::toString(Constant->getInitVal(), 10);
  if (const auto *Enum = dyn_cast<EnumDecl>(D)) {
    std::vector<std::string> Constants;
    for (const EnumConstantDecl *Constant : Enum->enumerators())
      Constants.push_back(signatureOf(Constant));
    return (Enum->isScoped() ? "enum class " : "enum ") + Name + " {" +
           llvm::join(Constants, ", ") + "}";
  }
  const auto *Value = dyn_cast<ValueDecl>(D);
  if (!Value)
    return Name;
  const Expr *Init = nullptr;
  if (const auto *Field = dyn_cast<FieldDecl>(D))
    Init = Field->getInClassInitializer();
  else if (const auto *Variable = dyn_cast<VarDecl>(D))
    Init = Variable->getAnyInitializer();
  return (isa<VarDecl>(D) ? "static " : "") + spellBefore(Value->getType(), D) +
         Name + (Init ? " = " + spell(Init, D) : "");
}

std::vector<std::string> implicitMembers(const CXXRecordDecl *Class) {
  // Clang declares these late, but at once if it may have to delete them.
  std::map<std::string, bool> Usable = {
      {"default constructor", Class->needsImplicitDefaultConstructor()},
      {"copy constructor", Class->needsImplicitCopyConstructor() &&
                               Class->hasSimpleCopyConstructor()},
      {"copy assignment", Class->needsImplicitCopyAssignment() &&
                              Class->hasSimpleCopyAssignment()},
      {"move constructor", Class->needsImplicitMoveConstructor()},
      {"move assignment", Class->needsImplicitMoveAssignment()},
      {"destructor", Class->needsImplicitDestructor()}};
  std::map<std::string, bool> Declared;
  for (const CXXMethodDecl *Method : Class->methods()) {
    std::string Name = specialName(Method).str();
    if (Method->isImplicit())
      Usable[Name] = !Method->isDeleted();
    else
      Declared[Name] = !Method->isDeleted() && Method->getAccess() == AS_public;
  }
  // Where no move is declared, a copy serves.
  for (std::string Kind : {" constructor", " assignment"})
    if (!Declared.count("move" + Kind))
      Usable["move" + Kind] |= Usable["copy" + Kind] || Declared["copy" + Kind];
  std::vector<std::string> Keys;
  for (const auto &[Key, Has] : Usable)
    if (Has && !Key.empty())
      Keys.push_back(Key);
  return Keys;
}

std::string bodyOf(const FunctionDecl *Function) {
  std::string Text;
  if (const auto *Constructor = dyn_cast<CXXConstructorDecl>(Function))
    for (const CXXCtorInitializer *Init : Constructor->inits())
      if (Init->isWritten())
        Text += (Init->getAnyMember() ? Init->getAnyMember()->getNameAsString()
                                      : "") +
                "(" + spell(Init->getInit(), Function) + ")";
  // Swapping the names of two parameters changes what the body means.
  for (const ParmVarDecl *Parameter : Function->parameters())
    Text += Parameter->getNameAsString() + ",";
  return Text + spell(Function->getBody(), Function);
}

} // namespace confine::compare
