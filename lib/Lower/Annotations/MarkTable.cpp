//===- MarkTable.cpp - The marks of each declaration ----------------------===//

#include "MarkTable.h"
#include "Attributes.h"
#include "Borrowing.h"
#include "clang/AST/DeclTemplate.h"

using namespace clang;

namespace confine::lower {

bool suits(Mark M, const Decl *D) {
  if (const auto *Record = dyn_cast<CXXRecordDecl>(D))
    return M != Mark::Client && !Record->isLambda();
  if (isa<FieldDecl>(D))
    return M == Mark::Rep || M == Mark::Client || M == Mark::Allow;
  return isa<FunctionDecl>(D) && (M == Mark::Module || M == Mark::Allow);
}

const CXXRecordDecl *classOrTemplate(QualType Type) {
  if (const CXXRecordDecl *Record = Type->getAsCXXRecordDecl())
    return Record;
  const auto *Use =
      Type.getCanonicalType()->getAs<TemplateSpecializationType>();
  const TemplateDecl *Template =
      Use ? Use->getTemplateName().getAsTemplateDecl() : nullptr;
  return Template
             ? dyn_cast_or_null<CXXRecordDecl>(Template->getTemplatedDecl())
             : nullptr;
}

/// What \p Template was made from when the class around it was instantiated.
static const Decl *memberPattern(const RedeclarableTemplateDecl *Template) {
  const TemplateDecl *Pattern = Template->getInstantiatedFromMemberTemplate();
  return Pattern ? Pattern->getTemplatedDecl() : nullptr;
}

static const Decl *origin(const CXXRecordDecl *Record) {
  using Partial = ClassTemplatePartialSpecializationDecl;
  if (const auto *Member = dyn_cast<Partial>(Record))
    if (const Decl *Pattern = Member->getInstantiatedFromMember())
      return Pattern;
  if (const auto *Special = dyn_cast<ClassTemplateSpecializationDecl>(Record)) {
    if (const auto *From =
            Special->getSpecializedTemplateOrPartial().dyn_cast<Partial *>())
      return From;
    return Special->getSpecializedTemplate()->getTemplatedDecl();
  }
  if (const ClassTemplateDecl *Template = Record->getDescribedClassTemplate())
    return memberPattern(Template);
  return Record->getInstantiatedFromMemberClass();
}

/// The declaration that \p D instantiates or specializes, one step back.
/// Fields need no such step, since their attributes are copied at once.
static const Decl *origin(const Decl *D) {
  if (const auto *Record = dyn_cast<CXXRecordDecl>(D))
    return origin(Record);
  const auto *Function = dyn_cast<FunctionDecl>(D);
  if (!Function)
    return nullptr;
  if (const FunctionTemplateDecl *Template = Function->getPrimaryTemplate())
    return Template->getTemplatedDecl();
  if (const auto *Template = Function->getDescribedFunctionTemplate())
    return memberPattern(Template);
  return Function->getInstantiatedFromMemberFunction();
}

MarkTable::MarkTable(const LibraryFiles &Files, const MarkedNames &Names)
    : Files(Files), Names(Names) {
  for (const MarkedName &Name : this->Names)
    Options.push_back({Name, NamePattern(Name.Pattern)});
  // A glob for owners leaves out what the other options have marked.
  std::stable_partition(Options.begin(), Options.end(), [](const Option &O) {
    return O.Given.Kind != Mark::Owner;
  });
}

bool MarkTable::isSystem(const Decl *D) const {
  if (const auto *Record = dyn_cast<CXXRecordDecl>(D)) {
    if (const Decl *Pattern = Record->getTemplateInstantiationPattern())
      D = Pattern;
    else if (Record->hasDefinition())
      D = Record->getDefinition();
  }
  SourceLocation At = D->getLocation();
  return At.isInvalid() || Files.contain(At);
}

MarkSet MarkTable::attributes(const Decl *D) {
  MarkSet Marks = 0;
  for (; D; D = origin(D))
    for (const Decl *Redeclaration : D->redecls())
      for (const WrittenMark &Written : writtenMarks(Redeclaration))
        if (suits(Written.Kind, D))
          Marks |= setOf(Written.Kind);
  return Marks;
}

void MarkTable::apply(Option &O, const NamedDecl *D, Entry &Result) {
  Mark Kind = O.Given.Kind;
  if (!suits(Kind, D) || !O.Pattern.matches(D))
    return;
  if (O.Pattern.isEverything() && isSystem(D))
    return;
  // Only its definition tells whether a class merely borrows.
  if (Kind == Mark::Owner && O.Pattern.isGlob() &&
      (!cast<CXXRecordDecl>(D)->hasDefinition() ||
       (Result.Marks & setOf(Mark::Module)) ||
       onlyBorrows(cast<CXXRecordDecl>(D)) ||
       ((Result.Marks | ofBases(cast<CXXRecordDecl>(D))) &
        setOf(Mark::Rep, Mark::View))))
    return;
  Result.Marks |= setOf(Kind);
  Result.Named |= !O.Pattern.isEverything();
  if (!O.FirstMatch)
    O.FirstMatch = D;
}

MarkTable::Entry MarkTable::lookUp(const Decl *D) {
  if (const auto *Template = dyn_cast<TemplateDecl>(D))
    if (Template->getTemplatedDecl())
      D = Template->getTemplatedDecl();
  auto [Known, IsNew] = Own.try_emplace(D);
  if (!IsNew)
    return Known->second;
  Entry Result;
  Result.Marks = attributes(D);
  if (const auto *Named = dyn_cast<NamedDecl>(D))
    for (Option &O : Options)
      apply(O, Named, Result);
  return Own[D] = Result;
}

MarkSet MarkTable::ofBases(const CXXRecordDecl *Record) {
  Record = Record->getDefinition();
  if (!Record || Record->getNumBases() == 0)
    return 0;
  // The empty entry ends the cycle of `template <int N> struct A : A<N - 1>`.
  auto [Known, IsNew] = FromBases.try_emplace(Record);
  if (!IsNew)
    return Known->second;
  MarkSet Marks = 0;
  for (const CXXBaseSpecifier &Base : Record->bases())
    if (const CXXRecordDecl *Class = classOrTemplate(Base.getType()))
      Marks |= inherited(Class);
  return FromBases[Record] = Marks;
}

MarkSet MarkTable::inherited(const CXXRecordDecl *Record) {
  return own(Record) | ofBases(Record);
}

} // namespace confine::lower
