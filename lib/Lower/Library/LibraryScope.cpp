//===- LibraryScope.cpp - Whose code a declaration is ---------------------===//

#include "LibraryScope.h"
#include "ClassInterface.h"
#include "TypeQueries.h"
#include "clang/AST/ASTContext.h"
#include "clang/AST/Attr.h"
#include "clang/AST/DeclTemplate.h"
#include "clang/Basic/SourceManager.h"
#include "llvm/Support/Path.h"

using namespace clang;

namespace confine::lower {

static const NamespaceDecl *outermostNamespace(const Decl *D) {
  const NamespaceDecl *Outermost = nullptr;
  for (const DeclContext *C = D->getDeclContext(); C; C = C->getParent())
    if (const auto *Namespace = dyn_cast<NamespaceDecl>(C))
      Outermost = Namespace;
  return Outermost;
}

/// The declaration whose text \p D is made from. Users may declare a library's
/// class themselves, and instantiate its templates.
static const Decl *written(const Decl *D) {
  if (const auto *Function = dyn_cast<FunctionDecl>(D)) {
    if (const FunctionDecl *Pattern =
            Function->getTemplateInstantiationPattern())
      Function = Pattern;
    return Function->isDefined() ? Function->getDefinition()
                                 : Function->getFirstDecl();
  }
  const auto *Class = cast<CXXRecordDecl>(D);
  if (const CXXRecordDecl *Pattern = Class->getTemplateInstantiationPattern())
    Class = Pattern;
  else if (const auto *Instance =
               dyn_cast<ClassTemplateSpecializationDecl>(Class);
           Instance && !Instance->isExplicitSpecialization())
    Class = Instance->getSpecializedTemplate()->getTemplatedDecl();
  return Class->hasDefinition() ? Class->getDefinition() : Class;
}

LibraryScope::LibraryScope(const ASTContext &Context, const Annotations &Marks)
    : Sources(Context.getSourceManager()), Marks(Marks) {
  for (const CXXRecordDecl *Class : Marks.classes())
    if (const Decl *Text = written(Class);
        Marks.isInLibrary(Text->getLocation()) &&
        llvm::any_of(AllMarks, [&](Mark M) { return Marks.has(Class, M); }))
      Opened.insert(libraryOf(Text));
}

StringRef LibraryScope::libraryOf(const Decl *D) const {
  if (const NamespaceDecl *Namespace = outermostNamespace(D))
    return nameOf(Namespace);
  return llvm::sys::path::parent_path(
      Sources.getFilename(Sources.getExpansionLoc(D->getLocation())));
}

bool LibraryScope::isInClosedLibrary(const Decl *D) const {
  D = written(D);
  return Marks.isInLibrary(D->getLocation()) && !Opened.count(libraryOf(D));
}

bool LibraryScope::isHandle(QualType T) const {
  if (T->isPointerType() && T->getPointeeType()->isPointerType())
    T = T->getPointeeType();
  return isOpaquePointer(T) &&
         !Marks.has(T->getPointeeCXXRecordDecl(), Mark::Rep);
}

Provider LibraryScope::ofClass(const CXXRecordDecl *Class) const {
  // A plain struct has no interface but its fields.
  if (Class->isCLike() || Class->isLambda() ||
      llvm::any_of(AllMarks, [&](Mark M) {
        return M != Mark::Allow && Marks.inherits(Class, M);
      }))
    return Provider::User;
  return isInClosedLibrary(Class) || erasesCallable(Class)
             ? Provider::ThirdParty
             : Provider::User;
}

Provider LibraryScope::ofFunction(const FunctionDecl *Function) const {
  if (Function->getBuiltinID() ||
      Function->isReplaceableGlobalAllocationFunction() ||
      (llvm::is_contained(
           std::array{OO_New, OO_Array_New, OO_Delete, OO_Array_Delete},
           Function->getOverloadedOperator()) &&
       Function->isReservedGlobalPlacementOperator()))
    return Provider::Standard;
  if (!Function->isExternC() && !Function->hasAttr<AsmLabelAttr>())
    return isInClosedLibrary(Function) ? Provider::ThirdParty : Provider::User;
  bool WorksOnHandle = !Function->isDefined() &&
                       (isHandle(Function->getReturnType()) ||
                        (!Function->param_empty() &&
                         isHandle(Function->getParamDecl(0)->getType())));
  return WorksOnHandle ||
                 Marks.isInLibrary(Function->getFirstDecl()->getLocation())
             ? Provider::Standard
             : Provider::User;
}

Provider LibraryScope::classify(const Decl *D) const {
  if (const NamespaceDecl *Outermost = outermostNamespace(D)) {
    StringRef Name = nameOf(Outermost);
    // Users add specializations to std.
    if (Name == "std" || Name == "__gnu_cxx" || Name == "__gnu_debug")
      return Sources.isInSystemHeader(D->getLocation()) ||
                     Sources.getFileID(Sources.getFileLoc(D->getLocation())) ==
                         Sources.getFileID(Sources.getFileLoc(
                             Outermost->getFirstDecl()->getLocation()))
                 ? Provider::Standard
                 : Provider::User;
  }
  if (const auto *Class = dyn_cast<CXXRecordDecl>(D))
    return ofClass(Class);
  if (const auto *Class = dyn_cast_or_null<CXXRecordDecl>(D->getDeclContext()))
    return of(Class);
  const auto *Function = dyn_cast<FunctionDecl>(D);
  return Function ? ofFunction(Function) : Provider::User;
}

Provider LibraryScope::of(const Decl *D) const {
  if (auto It = Known.find(D); It != Known.end())
    return It->second;
  Provider Found = classify(D);
  return Known[D] = Found;
}

} // namespace confine::lower
