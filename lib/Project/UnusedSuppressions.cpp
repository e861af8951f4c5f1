//===- UnusedSuppressions.cpp - Those that hide nothing -------------------===//

#include "UnusedSuppressions.h"
#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/StringExtras.h"

using namespace llvm;
using confine::analysis::Finding;
using confine::driver::Place;
using confine::driver::placeOf;
using Allowance = confine::driver::SourceIndex::Allowance;

namespace confine::project {

static bool covers(const Allowance &A, const Place &At) {
  return any_of(A.Extents, [&](const auto &Extent) {
    return Extent.first <= At && At <= Extent.second;
  });
}

namespace {

/// Takes the allowances out of one program, as long as nothing new is found.
class Removal {
public:
  Removal(core::Program &P, analysis::Rules Rules, ArrayRef<Finding> Before,
          const driver::Filter &Wanted, const driver::SourceIndex &Index,
          std::set<const Allowance *> &Needed);
  Removal(const Removal &) = delete;
  Removal &operator=(const Removal &) = delete;
  ~Removal() {
    for (auto &[Declared, Mark] : Marks)
      *Mark.Flag = true;
  }

  /// Each of \p Group ends up removed or needed.
  void tryWithout(std::vector<const Allowance *> Group);

  /// Those that cover a declaration of the program.
  std::vector<const Allowance *> Present;

private:
  struct AllowedDeclaration {
    bool *Flag;
    SmallVector<const Allowance *, 1> By;
  };
  std::vector<Finding> newFindings();

  core::Program &P;
  analysis::Rules Rules;
  const driver::Filter &Wanted;
  std::set<const Allowance *> &Needed;
  std::set<const Allowance *> Removed;
  std::set<std::pair<core::Location, analysis::Check>> Known;
  DenseMap<const core::Declaration *, AllowedDeclaration> Marks;
};

} // namespace

Removal::Removal(core::Program &P, analysis::Rules Rules,
                 ArrayRef<Finding> Before, const driver::Filter &Wanted,
                 const driver::SourceIndex &Index,
                 std::set<const Allowance *> &Needed)
    : P(P), Rules(Rules), Wanted(Wanted), Needed(Needed) {
  for (const Finding &Old : Before)
    Known.emplace(Old.At.Caret, Old.Kind);
  std::vector<std::tuple<Place, const core::Declaration *, bool *>> Allowed;
  for (core::Function *F : P.functions())
    if (F->Allowed)
      Allowed.emplace_back(placeOf(F->At.Caret, *P.Locations), F, &F->Allowed);
  for (const core::Class *C : P.classes())
    for (const core::Field *F : C->Fields)
      if (F->Allowed)
        Allowed.emplace_back(placeOf(F->At.Caret, *P.Locations), F,
                             &const_cast<core::Field *>(F)->Allowed);
  for (const Allowance &A : make_second_range(Index.Allowances))
    for (const auto &[At, Declared, Flag] : Allowed)
      if (covers(A, At)) {
        Marks[Declared].Flag = Flag;
        Marks[Declared].By.push_back(&A);
        if (Present.empty() || Present.back() != &A)
          Present.push_back(&A);
      }
}

std::vector<Finding> Removal::newFindings() {
  for (auto &[Declared, Mark] : Marks)
    *Mark.Flag = any_of(Mark.By, [&](auto *A) { return !Removed.count(A); });
  std::vector<Finding> Findings = analysis::checkSafety(P, Rules);
  erase_if(Findings, [&](const Finding &New) {
    return Known.count({New.At.Caret, New.Kind}) ||
           !Wanted.checksAt(New, *P.Locations).has(New.Kind);
  });
  return Findings;
}

void Removal::tryWithout(std::vector<const Allowance *> Group) {
  erase_if(Group, [&](const Allowance *A) { return Needed.count(A); });
  if (Group.empty())
    return;
  Removed.insert(Group.begin(), Group.end());
  std::vector<Finding> Findings = newFindings();
  if (Findings.empty())
    return;
  for (const Allowance *A : Group)
    Removed.erase(A);

  // Most findings name the declaration whose mark hid them.
  size_t Before = Needed.size();
  for (const Finding &New : Findings)
    for (const core::Declaration *Named :
         std::initializer_list<const core::Declaration *>{New.In, New.Via})
      if (auto Mark = Marks.find(Named); Mark != Marks.end()) {
        auto A = find_if(Mark->second.By,
                         [&](auto *By) { return is_contained(Group, By); });
        if (A != Mark->second.By.end() && !*Mark->second.Flag) {
          Needed.insert(*A);
          break;
        }
      }
  if (Needed.size() != Before) {
    tryWithout(std::move(Group));
  } else if (Group.size() == 1) {
    Needed.insert(Group.front());
  } else {
    auto Middle = Group.begin() + Group.size() / 2;
    tryWithout({Group.begin(), Middle});
    tryWithout({Middle, Group.end()});
  }
}

void UnusedSuppressions::learn(core::Program &P, analysis::Rules Rules,
                               ArrayRef<Finding> Findings,
                               const driver::Filter &Wanted) {
  for (const Finding &Each : Findings)
    Found.emplace(placeOf(Each.At.Caret, *P.Locations), Each.Kind);
  Removal Trial(P, Rules, Findings, Wanted, Index, Needed);
  Tried.insert(Trial.Present.begin(), Trial.Present.end());
  Trial.tryWithout(Trial.Present);
}

namespace {
/// Puts every location at one place.
struct FixedLocator final : core::Locator {
  explicit FixedLocator(const Place &At) : At(At) {}
  core::Position locate(core::Location /*Loc*/) const override {
    return {std::get<0>(At), std::get<1>(At), std::get<2>(At)};
  }
  const Place &At;
};
} // namespace

std::vector<report::Diagnostic> UnusedSuppressions::report(
    report::SourceCache &Texts,
    function_ref<std::string(const std::string &Option)> SourceOf) const {
  std::vector<report::Diagnostic> Unused;
  auto Add = [&](const Place &At, const std::string &What) {
    Finding Idle{};
    Idle.Kind = analysis::Check::Annotation;
    Idle.How = analysis::Fault::BadAnnotation;
    Idle.At.Caret = 1;
    Idle.Target = What + " hides nothing";
    Unused.push_back(report::resolve(Idle, FixedLocator(At), Texts));
  };
  for (const auto &[At, Comment] : Index.Comments) {
    bool Hides = false;
    for (const Place &Covered : Comment.Covers)
      for (analysis::Check Kind : Comment.Checks)
        Hides |= Found.count({Covered, Kind}) != 0;
    if (!Hides)
      Add(At, "this NOLINT");
  }
  for (const auto &[Key, A] : Index.Allowances) {
    if (Needed.count(&A) || A.Untranslated || (A.Generic && !Tried.count(&A)))
      continue;
    const auto &[At, Option] = Key;
    Add(At, Option.empty() ? "'conf::allow'" : "'" + Option + "'");
    if (!Option.empty())
      Unused.back().Main.File = SourceOf(Option);
  }
  return Unused;
}

} // namespace confine::project
