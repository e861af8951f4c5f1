//===- Walk.cpp - Reading a project's own declarations --------------------===//

#include "confine/Infer/Walk.h"
#include "clang/AST/ASTContext.h"
#include "clang/AST/DeclFriend.h"
#include "clang/AST/DeclTemplate.h"
#include "clang/Basic/SourceManager.h"

using namespace clang;

namespace confine::infer {

void forEachDecl(ASTContext &Context,
                 llvm::function_ref<void(const Decl *)> Visit) {
  std::vector<const Decl *> Pending;
  llvm::DenseSet<const Decl *> Seen;
  auto Add = [&](const Decl *D) {
    // An `extern "C++"` block may be wrapped around other files.
    if (D && !D->isInvalidDecl() &&
        (isa<LinkageSpecDecl>(D) ||
         (D->getLocation().isValid() &&
          !Context.getSourceManager().isInSystemHeader(D->getLocation()))) &&
        Seen.insert(D).second)
      Pending.push_back(D);
  };
  llvm::for_each(Context.getTranslationUnitDecl()->decls(), Add);
  while (!Pending.empty()) {
    const Decl *D = Pending.back();
    Pending.pop_back();
    Visit(D);
    if (const auto *Friend = dyn_cast<FriendDecl>(D))
      Add(Friend->getFriendDecl());
    if (const auto *Template = dyn_cast<RedeclarableTemplateDecl>(D))
      Add(Template->getTemplatedDecl());
    if (const auto *Template = dyn_cast<ClassTemplateDecl>(D))
      llvm::for_each(Template->specializations(), Add);
    if (const auto *Template = dyn_cast<FunctionTemplateDecl>(D))
      llvm::for_each(Template->specializations(), Add);
    if (isa<NamespaceDecl, LinkageSpecDecl, ExportDecl, CXXRecordDecl>(D))
      llvm::for_each(cast<DeclContext>(D)->decls(), Add);
  }
}

void forEachStmt(const Stmt *Root,
                 llvm::function_ref<void(const Stmt *)> Visit) {
  SmallVector<const Stmt *, 32> Pending{Root};
  while (!Pending.empty())
    if (const Stmt *S = Pending.pop_back_val()) {
      Visit(S);
      size_t First = Pending.size();
      llvm::append_range(Pending, S->children());
      std::reverse(Pending.begin() + First, Pending.end());
    }
}

static std::string ownName(const NamedDecl *D) {
  if (const auto *Tag = dyn_cast<TagDecl>(D))
    if (!Tag->getIdentifier() && Tag->getTypedefNameForAnonDecl())
      D = Tag->getTypedefNameForAnonDecl();
  return D->getDeclName() ? D->getNameAsString() : "";
}

std::string optionName(const NamedDecl *D) {
  std::string Name = D ? ownName(D) : "";
  if (Name.empty())
    return "";
  for (const DeclContext *In = D->getDeclContext(); In; In = In->getParent()) {
    if (In->isFunctionOrMethod())
      return "";
    const auto *Scope = dyn_cast<NamedDecl>(In);
    if (Scope && !In->isInlineNamespace() && !ownName(Scope).empty())
      Name.insert(0, ownName(Scope) + "::");
  }
  return Name;
}

std::string plainName(const FunctionDecl *Function) {
  std::string Name = Function->getNameAsString();
  return isa<CXXConstructorDecl, CXXDestructorDecl>(Function)
             ? Name.substr(0, Name.find('<'))
             : Name;
}

const CXXRecordDecl *classOf(QualType Type) {
  if (Type.isNull())
    return nullptr;
  if (const CXXRecordDecl *Class = Type->getAsCXXRecordDecl())
    return Class;
  const auto *Use =
      Type.getCanonicalType()->getAs<TemplateSpecializationType>();
  const auto *Template = dyn_cast_or_null<ClassTemplateDecl>(
      Use ? Use->getTemplateName().getAsTemplateDecl() : nullptr);
  return Template ? Template->getTemplatedDecl() : nullptr;
}

StringRef libraryName(QualType Type) {
  const CXXRecordDecl *Class = classOf(Type);
  return Class && Class->isInStdNamespace() ? Class->getName() : "";
}

using ClassVisitor = llvm::function_ref<void(const CXXRecordDecl *, bool)>;

static void visitClasses(QualType Type, bool Pointed, ClassVisitor Visit);

static void visitArguments(ArrayRef<TemplateArgument> Arguments, bool Pointed,
                           ClassVisitor Visit) {
  for (const TemplateArgument &Argument : Arguments)
    if (Argument.getKind() == TemplateArgument::Type)
      visitClasses(Argument.getAsType(), Pointed, Visit);
    else if (Argument.getKind() == TemplateArgument::Pack)
      visitArguments(Argument.getPackAsArray(), Pointed, Visit);
}

static void visitClasses(QualType Type, bool Pointed, ClassVisitor Visit) {
  Type = Type.getCanonicalType();
  if (Type->isPointerType() || Type->isReferenceType())
    return visitClasses(Type->getPointeeType(), true, Visit);
  if (const ArrayType *Array = Type->getAsArrayTypeUnsafe())
    return visitClasses(Array->getElementType(), Pointed, Visit);
  const CXXRecordDecl *Class = classOf(Type);
  if (!Class)
    return;
  Visit(Class, Pointed);
  Pointed |= llvm::is_contained(
      ArrayRef<StringRef>({"shared_ptr", "weak_ptr", "reference_wrapper"}),
      libraryName(Type));
  if (const auto *Instance = dyn_cast<ClassTemplateSpecializationDecl>(Class))
    visitArguments(Instance->getTemplateArgs().asArray(), Pointed, Visit);
  else if (const auto *Use = Type->getAs<TemplateSpecializationType>())
    visitArguments(Use->template_arguments(), Pointed, Visit);
}

void forEachClassIn(QualType Type, ClassVisitor Visit) {
  visitClasses(Type, false, Visit);
}

const FunctionDecl *asWritten(const FunctionDecl *Function) {
  Function = Function->getCanonicalDecl();
  if (const FunctionTemplateDecl *Template = Function->getPrimaryTemplate())
    return asWritten(Template->getTemplatedDecl());
  if (const auto *Template = Function->getDescribedFunctionTemplate())
    if (const auto *Member = Template->getInstantiatedFromMemberTemplate())
      return asWritten(Member->getTemplatedDecl());
  if (const auto *Member = Function->getInstantiatedFromMemberFunction())
    return asWritten(Member);
  return Function;
}

} // namespace confine::infer
