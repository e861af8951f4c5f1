//===- Names.cpp - What translated declarations are called ----------------===//

#include "Names.h"
#include "Library/Shapes.h"
#include "confine/Lower/ClangCompat.h"
#include "clang/AST/DeclTemplate.h"
#include "clang/Basic/SourceManager.h"

using namespace clang;

namespace confine::lower {

Names::Names(ASTContext &Context, core::Program &P, bool Unique)
    : Context(Context), P(P), Unique(Unique),
      Policy(Context.getPrintingPolicy()) {
  Policy.SuppressTagKeyword = true;
}

static std::string displayName(const NamedDecl *D) {
  const auto *Class = dyn_cast<CXXRecordDecl>(D);
  const auto *Outer = dyn_cast<CXXRecordDecl>(D->getDeclContext());
  if (Class ? Class->isLambda()
            : isa<FunctionDecl>(D) && Outer && Outer->isLambda())
    return "lambda";
  if (Outer && isa<CXXConstructorDecl>(D))
    return nameOf(Outer).str();
  return D->getDeclName() ? D->getNameAsString() : "(unnamed)";
}

std::string Names::fileSuffix() const {
  const SourceManager &Sources = Context.getSourceManager();
  return " in " + Sources
                      .getBufferName(
                          Sources.getLocForStartOfFile(Sources.getMainFileID()))
                      .str();
}

void Names::claim(core::Declaration &Made, const std::string &Wanted,
                  const core::Class *Scope) {
  Made.Name = P.save(Wanted);
  // The root of the calculus has this name, and C++ programs like it too.
  unsigned Earlier =
      Uses[{Scope, Made.Name}]++ + (!Scope && Wanted == "Object");
  if (Earlier)
    Made.Name = P.save(Wanted + "#" + std::to_string(Earlier + 1));
  if (Made.Display == Made.Name)
    Made.Display = "";
}

void Names::give(core::Declaration &Made, const NamedDecl *D,
                 const core::Class *Scope) {
  Made.Display =
      P.save(D->getIdentifier() ? D->getName() : StringRef(displayName(D)));
  if (!Unique) {
    Made.Name = std::exchange(Made.Display, "");
    return;
  }
  std::string Name;
  llvm::raw_string_ostream Out(Name);
  if (const auto *Class = dyn_cast<CXXRecordDecl>(D))
    typeOf(Class).getCanonicalType().print(Out, Policy);
  else if (isa<FieldDecl>(D))
    Out << Made.Display;
  else
    D->getNameForDiagnostic(Out, Policy, !Scope);

  if (const auto *Function = dyn_cast<FunctionDecl>(D)) {
    Out << '(';
    llvm::interleaveComma(
        Function->parameters(), Out, [&](const ParmVarDecl *Param) {
          Param->getType().getCanonicalType().getUnqualifiedType().print(
              Out, Policy);
        });
    Out << ')';
    if (const auto *Method = dyn_cast<CXXMethodDecl>(D))
      Out << (Method->isConst() ? " const" : "")
          << (Method->getRefQualifier() == RQ_RValue ? " &&" : "");
  }
  // Each instantiation of a function has local classes and closures of its own.
  if (const auto *Around = dyn_cast<FunctionDecl>(D->getDeclContext());
      Around && isa<CXXRecordDecl>(D))
    Around->getNameForDiagnostic(Out << " in ", Policy, /*Qualified=*/true);
  if (!Scope && !D->isExternallyVisible())
    Out << fileSuffix();
  claim(Made, Out.str(), Scope);
}

void Names::give(core::Declaration &Made, StringRef Kind, QualType Of,
                 const core::Class *Scope) {
  Made.Name = P.save(Kind);
  if (!Unique)
    return;
  Made.Display = Made.Name;
  std::string Name = Kind.str();
  if (!Of.isNull())
    Name += "<" + Of.getCanonicalType().getAsString(Policy) + ">";
  // Adapters are numbered in the order in which one file needs them.
  if (!Scope && (Kind == "adapter" || Kind == "initializer"))
    Name += fileSuffix();
  claim(Made, Name, Scope);
}

} // namespace confine::lower
