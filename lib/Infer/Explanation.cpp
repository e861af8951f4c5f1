//===- Explanation.cpp - Why a class is confined, or is not ---------------===//

#include "confine/Infer/Explanation.h"
#include "Blame.h"
#include "confine/Analysis/Examination.h"
#include "confine/Infer/Trial.h"
#include "llvm/ADT/SetVector.h"

using namespace llvm;
using namespace confine::core;
using confine::analysis::Check;
using confine::analysis::Fault;
using confine::analysis::Finding;
using confine::analysis::Ground;
using confine::report::ExitCode;

namespace confine::infer {
namespace {

StringRef textOf(Ground Why) {
  switch (Why) {
  case Ground::Borrowed:
    return "a client's, as the class neither releases it nor puts rep there";
  case Ground::MarkedClient:
    return "a client's, as it is marked 'client'";
  case Ground::PublicField:
    return "a client's, as it is public";
  case Ground::Allowed:
    return "exposed on purpose, as it is marked 'allow'";
  case Ground::NonPublicField:
    return "rep, as it is a non-public field";
  case Ground::Aimed:
    return "rep, as the class aims it at its own rep";
  case Ground::AimedOrBorrowed:
    return "rep or a client's, as the class puts both there";
  case Ground::RepClass:
    return "rep, as it has a rep class";
  case Ground::Marked:
    return "rep, as the field is marked 'rep'";
  case Ground::ReleasedSometimes:
    return "rep under a condition, as the class then releases it";
  case Ground::Released:
    return "rep, as the class releases it";
  case Ground::UnseenStores:
    return "unknown, as not all methods of the class have a visible body";
  case Ground::FromUnknown:
    return "unknown, as it comes from code that is not followed";
  case Ground::Unreleased:
    return "unknown, as the class allocates it and is not seen to own it; "
           "mark the field 'rep' or 'client'";
  }
  llvm_unreachable("unknown ground");
}

bool isCallableByClients(const Function *F) {
  return (F->Visibility == Access::Public && !F->Module) ||
         any_of(F->Overrides, isCallableByClients);
}

/// The functions that \p Method may run, up to the code of other islands.
SetVector<const Function *> reachOf(const Function *Method,
                                    const Class *Owner) {
  SetVector<const Function *> Reached;
  Reached.insert(Method);
  auto IsForeign = [Owner](const Function *F) {
    ClassList Homes = homesOf(*F);
    return F->Parent && F->Parent->isOwner() &&
           none_of(Homes,
                   [Owner](const Class *C) { return Owner->isSubclassOf(C); });
  };
  for (size_t I = 0; I != Reached.size(); ++I)
    forEachStmt(Reached[I]->Body, [&](const Stmt &S) {
      if (S.K != Stmt::Call || IsForeign(S.Callee))
        return;
      Reached.insert(S.Callee);
      if (S.How == Dispatch::Dynamic && S.Callee->Parent &&
          Owner->isSubclassOf(S.Callee->Parent))
        if (const Function *Own = Owner->dispatch(S.Callee))
          Reached.insert(Own);
    });
  return Reached;
}

/// Whether \p F is a fault of its function's result, which a caller need not
/// hand on.
bool staysWithCallee(const Finding &F) {
  return F.How == Fault::Returned || F.How == Fault::OutParameter ||
         F.How == Fault::ResultType;
}

/// Gathers the verdicts over all instances of a template, by place.
class Explanation {
public:
  Explanation(const Study &Project, const ClassFacts &Subject)
      : Project(Project), Subject(Subject) {}

  void add(const project::LinkedProgram &Linked) {
    const Program &P = *Linked.Program;
    Places = P.Locations.get();
    analysis::Examination Seen = analysis::examine(P, Linked.Rules);
    for (const analysis::FieldVerdict &Each : Seen.Fields)
      if (isSubject(Each.Of->Parent)) {
        auto &[Itself, Target] = Fields[Each.Of->display().str()];
        Itself = Each.Itself;
        Target = std::max(Target, Each.Target);
      }
    Blamer Blames(P);
    erase_if(Seen.Findings, [&](const Finding &F) {
      return F.Kind == Check::Element || Blames.cannotRun(F);
    });
    DenseSet<const Finding *> Told;
    for (const Class *C : P.classes())
      if (isSubject(C))
        for (const Function *F : P.functions())
          if (isInterfaceOf(*F, *C))
            addMethod(*F, *C, Seen.Findings, Told);
    for (const Finding &F : Seen.Findings)
      if (!Told.count(&F) &&
          any_of(Blames.blame(F).Suspects,
                 [this](const Class *C) { return isSubject(C); }))
        addTo(Elsewhere, F);
  }

  ExitCode print(raw_ostream &OS) const {
    Verdict All = Elsewhere;
    for (const Verdict &Each : make_second_range(Methods))
      All.Lines.insert(Each.Lines.begin(), Each.Lines.end());
    OS << Subject.Name << " (" << Subject.Place.first << ':'
       << Subject.Place.second << "): "
       << (Subject.Instantiated || !All.Lines.empty()
               ? All.word()
               : "assumed, as nothing instantiates it")
       << '\n';
    printFields(OS);
    if (!Methods.empty())
      OS << "\nInterface:\n";
    for (const auto &[Key, Each] : Methods) {
      const auto &[File, Line, Column, Name] = Key;
      OS << "  " << Name << " (" << File << ':' << Line << "): " << Each.word()
         << '\n';
      Each.print("    ", OS);
    }
    if (!Elsewhere.Lines.empty())
      OS << "\nElsewhere:\n";
    Elsewhere.print("  ", OS);
    OS.flush();
    return Fails ? ExitCode::Findings : ExitCode::Clean;
  }

private:
  struct Verdict {
    /// Each with the reason why `check` does not report it, if there is one.
    std::map<Leak, StringRef> Lines;
    bool IsAllowed = false;

    StringRef word() const {
      if (any_of(make_first_range(Lines), std::mem_fn(&Leak::isCertain)))
        return "leaks";
      return !Lines.empty() ? "assumed"
             : IsAllowed    ? "exposed on purpose"
                            : "proved";
    }
    void print(StringRef Indent, raw_ostream &OS) const {
      for (const auto &[Each, Silence] : Lines)
        OS << Indent << Each.line() << Silence << '\n';
    }
  };

  bool isSubject(const Class *C) const {
    return Project.factsOf(C, *Places) == &Subject;
  }

  static bool isInterfaceOf(const Function &F, const Class &C) {
    if (F.Purpose == Function::Model || F.System || !isCallableByClients(&F))
      return false;
    // What the compiler writes has no place of its own, and only a copy can
    // leak.
    if (F.Parent && F.At.Caret == F.Parent->At.Caret &&
        F.Purpose != Function::Copier)
      return false;
    if (F.Parent && C.isSubclassOf(F.Parent)) {
      bool IsInherited = F.Parent->isOwner() &&
                         F.Purpose == Function::Ordinary &&
                         (!F.self() || C.dispatch(&F) == &F);
      return F.Parent == &C || IsInherited;
    }
    return is_contained(F.FriendOf, &C) &&
           (!F.Parent || F.Parent->isView() ||
            (!F.Parent->Hidden && !F.Parent->isRep()));
  }

  void addTo(Verdict &Into, const Finding &F) {
    const driver::Filter &Wanted = Project.Read.Wanted;
    const driver::CheckSet &Checks = Wanted.checksAt(F, *Places);
    Leak New{meaningOf(F), report::resolve(F, *Places, Sources), "", ""};
    StringRef Silence;
    if (Wanted.hides(F, *Places))
      Silence = " (suppressed)";
    else if (New.isCertain() && !Checks.shows(F))
      Silence = " (switched off)";
    else
      Fails |= Checks.shows(F) && Checks.fails(F.Kind);
    Into.Lines.emplace(std::move(New), Silence);
  }

  void addMethod(const Function &Method, const Class &Owner,
                 ArrayRef<Finding> Findings, DenseSet<const Finding *> &Told) {
    Position At = Places->locate(Method.At.Caret);
    std::string Name = Method.display().str();
    if (Method.Parent && Method.Parent != &Owner)
      Name.insert(0, Method.Parent->display().str() + "::");
    Verdict &Own = Methods[{At.File.str(), At.Line, At.Column, Name}];
    Own.IsAllowed |= Method.Allowed;
    SetVector<const Function *> Reached = reachOf(&Method, &Owner);
    for (const Finding &F : Findings) {
      bool IsItsOwn = F.In == &Method || (Method.Def == Function::Abstract &&
                                          F.At.Caret == Method.At.Caret);
      bool IsAboutOwner = !F.Owner || Owner.isSubclassOf(F.Owner);
      if (IsItsOwn ||
          (Reached.count(F.In) && IsAboutOwner && !staysWithCallee(F))) {
        addTo(Own, F);
        Told.insert(&F);
      }
    }
  }

  std::string describe(const std::string &Name, const FieldFacts &Field) const {
    auto Known = Fields.find(Name);
    auto [Itself, Target] =
        Known != Fields.end()
            ? Known->second
            : FieldGrounds{Field.Public ? Ground::PublicField
                                        : Ground::NonPublicField,
                           std::nullopt};
    if (!isRep(Itself))
      return textOf(Itself).str();
    if (Field.IsParameter && !Field.has(lower::Mark::Rep))
      return "an element, as the client chooses its type";
    if (Field.K == FieldFacts::Pointer || Field.K == FieldFacts::Handle)
      return "its target is " + (Target ? textOf(*Target).str()
                                        : "unknown, as no code uses the field");
    std::string Text = textOf(Itself).str();
    if (Field.HasParameter)
      Text += "; what it holds of the client's types are elements";
    else if (Target)
      Text += "; what the pointers in it lead to is " + textOf(*Target).str();
    return Text;
  }

  void printFields(raw_ostream &OS) const {
    std::map<std::pair<Site, std::string>, const FieldFacts *> InOrder;
    for (const auto &[Name, Field] : Subject.Fields)
      InOrder[{*Field.Sites.begin(), Name}] = &Field;
    if (!InOrder.empty())
      OS << "\nFields:\n";
    for (const auto &[Key, Field] : InOrder)
      OS << "  " << Key.second << ": " << describe(Key.second, *Field) << '\n';
  }

  using FieldGrounds = std::pair<Ground, std::optional<Ground>>;

  const Study &Project;
  const ClassFacts &Subject;
  /// Of the program that is being added.
  const Locator *Places = nullptr;
  report::SourceCache Sources;
  std::map<std::string, FieldGrounds> Fields;
  std::map<std::tuple<std::string, unsigned, unsigned, std::string>, Verdict>
      Methods;
  Verdict Elsewhere;
  bool Fails = false;
};

} // namespace

ExitCode explainClass(project::Project Files, StringRef Name) {
  Name = Name.ltrim(':');
  if (Name.empty() || Name.find_first_of("*<") != StringRef::npos)
    return report::giveUp(
        "name one class, without wildcards or template arguments");
  for (project::Job &Current : Files.Jobs)
    Current.Options.Names.push_back({lower::Mark::Owner, Name.str()});
  return withStudy(Files, /*EveryClass=*/false, [Name](Study &Project) {
    Expected<const ClassFacts *> Subject =
        Project.Classes.require(Name, "these files define");
    if (!Subject)
      return report::giveUp(Subject.takeError());
    Explanation Told(Project, **Subject);
    for (const project::LinkedProgram &Linked : Project.Programs)
      Told.add(Linked);
    return Told.print(outs());
  });
}

} // namespace confine::infer
