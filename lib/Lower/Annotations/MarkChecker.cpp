//===- MarkChecker.cpp - Misplaced and contradictory marks ----------------===//

#include "MarkChecker.h"
#include "Attributes.h"
#include "clang/AST/DeclTemplate.h"
#include "llvm/ADT/SetVector.h"

using namespace clang;
using llvm::Twine;

namespace confine::lower {

static const char *places(Mark M) {
  switch (M) {
  case Mark::Owner:
  case Mark::View:
    return "classes";
  case Mark::Rep:
    return "classes and non-static data members";
  case Mark::Client:
    return "non-static data members";
  case Mark::Module:
    return "functions and classes";
  case Mark::Allow:
    return "functions, classes and non-static data members";
  }
  llvm_unreachable("unknown mark");
}

void MarkChecker::report(const Decl *D, SourceLocation At, const Twine &Text) {
  if (!Table.isSystem(D) || Table.isNamed(D))
    Problems.push_back({At, Text.str()});
}

void MarkChecker::checkAttributes(const Decl *D) {
  for (const WrittenMark &Written : writtenMarks(D)) {
    std::string Name = std::string("'conf::") + markName(Written.Kind) + "'";
    if (!suits(Written.Kind, D))
      report(D, Written.At, Name + " only applies to " + places(Written.Kind));
    else if (Written.HasArguments)
      report(D, Written.At, Name + " takes no arguments");
  }
}

void MarkChecker::checkConflicts(const NamedDecl *D) {
  static constexpr std::pair<Mark, Mark> Conflicts[] = {
      {Mark::Rep, Mark::Client},
      {Mark::Owner, Mark::View},
      {Mark::Rep, Mark::View}};
  const auto *Record = dyn_cast<CXXRecordDecl>(D);
  MarkSet Marks = Record ? Table.inherited(Record) : Table.own(D);
  for (auto [First, Second] : Conflicts) {
    MarkSet Both = setOf(First, Second);
    auto HasBoth = [&](const CXXBaseSpecifier &Base) {
      const CXXRecordDecl *Class = classOrTemplate(Base.getType());
      return Class && (Table.inherited(Class) & Both) == Both;
    };
    if ((Marks & Both) == Both &&
        !(Record && llvm::any_of(Record->bases(), HasBoth)))
      report(D, D->getLocation(),
             "'" + D->getNameAsString() + "' cannot be both '" +
                 markName(First) + "' and '" + markName(Second) + "'");
  }
}

void MarkChecker::check(const Decl *D) {
  checkAttributes(D);
  if (const auto *Function = dyn_cast<FunctionDecl>(D))
    for (const ParmVarDecl *Parameter : Function->parameters())
      checkAttributes(Parameter);

  const auto *Named = dyn_cast<NamedDecl>(D);
  if (!Named)
    return;
  for (size_t I = 0; I != Unsuited.size(); ++I) {
    const MarkTable::Option &O = Table.options()[I];
    if (!O.Pattern.isGlob() && !Unsuited[I] && !suits(O.Given.Kind, D) &&
        O.Pattern.matches(Named))
      Unsuited[I] = Named;
  }

  if (const auto *Record = dyn_cast<CXXRecordDecl>(D)) {
    if (Record->isThisDeclarationADefinition())
      checkConflicts(Record);
  } else if (const auto *Field = dyn_cast<FieldDecl>(D)) {
    if (!(Table.own(Field) & setOf(Mark::Rep)))
      return;
    checkConflicts(Field);
    const auto *Parent = cast<CXXRecordDecl>(Field->getParent());
    if (!(Table.inherited(Parent) & IslandMarks))
      StrayFields.push_back(Field);
  }
}

using ClassSet = llvm::SetVector<const CXXRecordDecl *>;

/// Adds the classes that \p Type mentions, as in `std::vector<Row *>`.
static void addMentioned(QualType Type, ClassSet &Classes) {
  Type = Type.getNonReferenceType().getCanonicalType();
  while (Type->isPointerType() || Type->isArrayType())
    Type = QualType(Type->getPointeeOrArrayElementType(), 0);
  const CXXRecordDecl *Record = classOrTemplate(Type);
  if (!Record)
    return;
  ArrayRef<TemplateArgument> Arguments;
  if (const auto *Use = Type->getAs<TemplateSpecializationType>())
    Arguments = Use->template_arguments();
  else if (const auto *S = dyn_cast<ClassTemplateSpecializationDecl>(Record))
    Arguments = S->getTemplateArgs().asArray();
  if (Record->hasDefinition())
    Classes.insert(Record->getDefinition());
  for (const TemplateArgument &Argument : Arguments)
    if (Argument.getKind() == TemplateArgument::Type)
      addMentioned(Argument.getAsType(), Classes);
}

/// A `rep` field in a class that no island uses has no effect, and most likely
/// means that the class has lost its `owner`.
void MarkChecker::checkRepFields(ArrayRef<const CXXRecordDecl *> Classes) {
  ClassSet Used(Classes.begin(), Classes.end());
  for (size_t I = 0; I != Used.size(); ++I) {
    const CXXRecordDecl *Record = Used[I];
    if (const CXXRecordDecl *Pattern =
            Record->getTemplateInstantiationPattern())
      Used.insert(Pattern);
    if (Record->isInStdNamespace() || !Record->hasDefinition())
      continue;
    for (const CXXBaseSpecifier &Base : Record->bases())
      addMentioned(Base.getType(), Used);
    for (const FieldDecl *Field : Record->fields())
      addMentioned(Field->getType(), Used);
  }
  for (const FieldDecl *Field : StrayFields) {
    const DeclContext *In = Field->getParent();
    while (In && !Used.count(dyn_cast<CXXRecordDecl>(In)))
      In = In->getParent();
    if (!In)
      report(Field, Field->getLocation(),
             "'" + Field->getName() + "' is marked 'rep', but '" +
                 Field->getParent()->getName() +
                 "' is neither an owner nor part of one");
  }
}

std::vector<MarkProblem>
MarkChecker::finish(ArrayRef<const CXXRecordDecl *> Classes) {
  if (!StrayFields.empty())
    checkRepFields(Classes);
  for (size_t I = 0; I != Unsuited.size(); ++I) {
    const MarkTable::Option &O = Table.options()[I];
    if (!Unsuited[I] || O.FirstMatch)
      continue;
    const char *Key = markName(O.Given.Kind);
    Problems.push_back(
        {Unsuited[I]->getLocation(),
         "option '" + (Key + ("=" + O.Given.Pattern)) + "' names " +
             (isa<TypedefNameDecl>(Unsuited[I]) ? "an alias" : "this") +
             ", but only applies to " + places(O.Given.Kind)});
  }
  return std::move(Problems);
}

} // namespace confine::lower
