//===- Census.cpp - The classes of a project ------------------------------===//

#include "confine/Infer/Census.h"
#include "Blame.h"
#include "confine/Infer/Walk.h"
#include "confine/Lower/Annotations.h"
#include "confine/Project/ProjectLocator.h"
#include "confine/Report/TextFile.h"
#include "clang/AST/DeclFriend.h"
#include "clang/AST/DeclTemplate.h"
#include "clang/Basic/SourceManager.h"
#include "clang/Lex/Lexer.h"

using namespace clang;

namespace confine::infer {
namespace {

FieldFacts::Kind kindOf(QualType Type) {
  StringRef Library = libraryName(Type);
  if (Type->isFunctionPointerType() ||
      llvm::is_contained(
          ArrayRef<StringRef>({"weak_ptr", "basic_string_view", "span",
                               "function", "reference_wrapper"}),
          Library))
    return FieldFacts::Handle;
  if (Type->isPointerType() || Type->isReferenceType() ||
      Library == "shared_ptr")
    return FieldFacts::Pointer;
  return Type->isScalarType() ? FieldFacts::Scalar : FieldFacts::Value;
}

bool isInstantiation(const CXXRecordDecl *Class) {
  const auto *Outer = dyn_cast<CXXRecordDecl>(Class->getDeclContext());
  return isTemplateInstantiation(Class->getTemplateSpecializationKind()) ||
         (Class->isDependentContext() && Outer && isInstantiation(Outer));
}

bool isHidden(const CXXRecordDecl *Class) {
  const Decl *Member = Class;
  if (const auto *Special = dyn_cast<ClassTemplateSpecializationDecl>(Class))
    Member = Special->getSpecializedTemplate();
  else if (Class->getDescribedClassTemplate())
    Member = Class->getDescribedClassTemplate();
  return Member->getAccess() == AS_private ||
         Member->getAccess() == AS_protected;
}

class FileCensus {
public:
  FileCensus(ASTContext &Context, const project::Job &Current,
             const lower::MarkedNames &Names)
      : Context(Context), Sources(Context.getSourceManager()), Current(Current),
        Places(Sources, Current),
        Marks(Context, Names, Current.Options.Libraries),
        Attributes(Context, {}) {}

  Census run() {
    forEachDecl(Context, [this](const Decl *D) {
      if (Marks.isInLibrary(D->getLocation()))
        return;
      if (const auto *Class = dyn_cast<CXXRecordDecl>(D))
        addClass(Class);
      else if (const auto *Field = dyn_cast<FieldDecl>(D))
        addField(Field);
      else if (const auto *Friend = dyn_cast<FriendDecl>(D))
        addFriend(Friend);
    });
    return std::move(Result);
  }

private:
  core::Position locate(const Decl *D) const {
    return Places.locate(D->getLocation().getRawEncoding());
  }

  /// The members of an unnamed struct or union count for the class around it.
  ClassFacts *factsOf(const DeclContext *Scope) {
    const auto *Class = dyn_cast_or_null<CXXRecordDecl>(Scope);
    if (Class && Class->isAnonymousStructOrUnion())
      return factsOf(Class->getDeclContext());
    std::string Name = optionName(Class);
    return Name.empty() ? nullptr : &Result.Classes[Name];
  }

  FieldFacts *factsOf(const FieldDecl *Field) {
    ClassFacts *Class = factsOf(Field->getParent());
    return Class && Field->getIdentifier()
               ? &Class->Fields[Field->getName().str()]
               : nullptr;
  }

  Site site(SourceLocation Token, bool Follows) {
    if (!Token.isFileID() || Sources.getFilename(Token).empty())
      return {};
    auto [File, Offset] = Sources.getDecomposedLoc(Token);
    Site &Known = Files[File];
    if (Known.File.empty()) {
      Known.File = project::displayPath(Current.Compile.Directory,
                                        Sources.getFilename(Token));
      Known.Hash = llvm::hash_value(Sources.getBufferData(File));
    }
    if (Follows)
      Offset +=
          Lexer::MeasureTokenLength(Token, Sources, Context.getLangOpts());
    return {Known.File, Offset, Follows, Known.Hash};
  }

  void describe(const NamedDecl *D, Site At, Markable &Facts) {
    Facts.Name = optionName(D);
    Facts.Place = {locate(D).File.str(), locate(D).Line};
    Facts.Sites.insert(std::move(At));
    for (lower::Mark M : lower::AllMarks) {
      if (Marks.has(D, M))
        Facts.Marks.insert(M);
      if (Attributes.has(D, M))
        Facts.InSource.insert(M);
    }
  }

  void addClass(const CXXRecordDecl *Class) {
    if (!Class->isThisDeclarationADefinition() || optionName(Class).empty())
      return;
    ClassFacts &Facts = *factsOf(Class);
    Result
        .Names[classKey(locate(Class), Class->getIdentifier() ? Class->getName()
                                                              : "(unnamed)")] =
        optionName(Class);
    Facts.Instantiated |= !Class->isDependentContext();
    bool Written = !isInstantiation(Class);
    for (const CXXBaseSpecifier &Base : Class->bases())
      if (const CXXRecordDecl *Above = classOf(Base.getType())) {
        Facts.Bases.insert(optionName(Above));
        Facts.HasSecrets |= Base.getAccessSpecifier() != AS_public &&
                            Above->hasDefinition() && !Above->isEmpty();
      }
    if (!Written)
      return;
    describe(Class, site(Class->getInnerLocStart(), /*Follows=*/true), Facts);
    Facts.Outer = optionName(dyn_cast<CXXRecordDecl>(Class->getDeclContext()));
    Facts.Hidden = isHidden(Class);
    Facts.HasSecrets |= llvm::any_of(Class->fields(), [](const FieldDecl *F) {
      return F->getAccess() != AS_public;
    });
    Facts.Excluded = Current.Options.excludes(Facts.Place.first);
  }

  void addField(const FieldDecl *Field) {
    const auto *Class = cast<CXXRecordDecl>(Field->getParent());
    FieldFacts *Facts = isInstantiation(Class) ? nullptr : factsOf(Field);
    if (!Facts)
      return;
    // In front, the macro would mark both fields of `Node *Head, *Tail`.
    bool Leads = Field->getBeginLoc().isFileID() && !Field->hasAttrs() &&
                 llvm::count_if(Class->fields(), [&](const FieldDecl *Other) {
                   return Other->getBeginLoc() == Field->getBeginLoc();
                 }) == 1;
    describe(Field,
             site(Leads ? Field->getBeginLoc() : Field->getLocation(), !Leads),
             *Facts);
    Facts->K = kindOf(Field->getType());
    Facts->Type = Field->getType().getAsString(Context.getPrintingPolicy());
    Facts->IsParameter =
        Field->getType()->getBaseElementTypeUnsafe()->isTemplateTypeParmType();
    Facts->HasParameter = Field->getType()->isDependentType();
    Facts->Public = Field->getAccess() == AS_public &&
                    !(Class->isAnonymousStructOrUnion() && isHidden(Class));
    forEachClassIn(Field->getType(), [&](const CXXRecordDecl *C, bool Pointed) {
      if (C->isInStdNamespace() || optionName(C).empty())
        return;
      Facts->Mentions.insert(optionName(C));
      if (Pointed)
        Facts->PointsTo.insert(optionName(C));
    });
  }

  void addFriend(const FriendDecl *Friend) {
    const NamedDecl *Named = Friend->getFriendDecl();
    if (Friend->getFriendType())
      Named = classOf(Friend->getFriendType()->getType());
    if (ClassFacts *Facts = factsOf(Friend->getDeclContext());
        Facts && Named && !Named->getAsFunction())
      Facts->Friends.insert(optionName(Named));
  }

  ASTContext &Context;
  const SourceManager &Sources;
  const project::Job &Current;
  project::ProjectLocator Places;
  lower::Annotations Marks, Attributes;
  llvm::DenseMap<FileID, Site> Files;
  Census Result;
};

/// Returns whether \p From is the description to keep: that of the first place,
/// so that the order in which files are read does not show.
bool merge(Markable &Into, Markable &From) {
  Into.Sites.merge(From.Sites);
  Into.Marks.merge(From.Marks);
  Into.InSource.merge(From.InSource);
  if (From.Name.empty() || (!Into.Name.empty() && Into.Place <= From.Place))
    return false;
  Into.Name = From.Name;
  Into.Place = From.Place;
  return true;
}

void mergeField(FieldFacts &Into, FieldFacts &From) {
  if (merge(Into, From))
    std::tie(Into.K, Into.Type, Into.Public) =
        std::tie(From.K, From.Type, From.Public);
  Into.IsParameter |= From.IsParameter;
  Into.HasParameter |= From.HasParameter;
  Into.Mentions.merge(From.Mentions);
  Into.PointsTo.merge(From.PointsTo);
}

void mergeClass(ClassFacts &Into, ClassFacts &From) {
  if (merge(Into, From))
    Into.Outer = From.Outer;
  Into.Bases.merge(From.Bases);
  Into.Friends.merge(From.Friends);
  for (bool ClassFacts::*Flag :
       {&ClassFacts::Hidden, &ClassFacts::Excluded, &ClassFacts::HasSecrets,
        &ClassFacts::Instantiated})
    Into.*Flag |= From.*Flag;
  for (auto &[Name, Field] : From.Fields)
    mergeField(Into.Fields[Name], Field);
}

template <typename Map> void dropNameless(Map &Entries) {
  for (auto It = Entries.begin(); It != Entries.end();)
    It = It->second.Name.empty() ? Entries.erase(It) : std::next(It);
}

} // namespace

const ClassFacts *Census::find(const std::string &Name) const {
  auto It = Classes.find(Name);
  return It == Classes.end() ? nullptr : &It->second;
}

NameSet Census::ancestors(const std::string &Name) const {
  NameSet Found;
  std::vector<const ClassFacts *> Pending{find(Name)};
  while (!Pending.empty()) {
    const ClassFacts *Class = Pending.back();
    Pending.pop_back();
    if (Class)
      for (const std::string &Base : Class->Bases)
        if (Base != Name && find(Base) && Found.insert(Base).second)
          Pending.push_back(find(Base));
  }
  return Found;
}

bool Census::inherits(const std::string &Name, lower::Mark M) const {
  return (find(Name) && find(Name)->has(M)) ||
         llvm::any_of(ancestors(Name), [&](const std::string &Base) {
           return find(Base)->has(M);
         });
}

Expected<const ClassFacts *> Census::require(StringRef Name,
                                             const Twine &Where) const {
  if (const ClassFacts *Class = find(Name.str()))
    return Class;
  std::string Hint;
  StringRef Last = Name.substr(Name.rfind(':') + 1);
  for (const auto &Entry : Classes)
    if (StringRef(Entry.first)
            .substr(Entry.first.rfind(':') + 1)
            .equals_insensitive(Last))
      Hint = "; did you mean '" + Entry.first + "'?";
  return report::failure(Where + " no class '" + Name + "' outside libraries" +
                         Hint);
}

void Census::add(Census Other) {
  Names.merge(Other.Names);
  for (auto &[Name, Class] : Other.Classes)
    mergeClass(Classes[Name], Class);
}

void Census::dropUndefined() {
  dropNameless(Classes);
  for (auto &Entry : Classes)
    dropNameless(Entry.second.Fields);
}

Census takeCensus(ASTContext &Context, const project::Job &Current,
                  const lower::MarkedNames &Names) {
  return Context.getLangOpts().CPlusPlus
             ? FileCensus(Context, Current, Names).run()
             : Census();
}

} // namespace confine::infer
