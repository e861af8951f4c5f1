//===- Safety.cpp - The safety analysis of section 11 ---------------------===//

#include "confine/Analysis/Safety.h"
#include "FlowRules.h"
#include "confine/Analysis/PaperRules.h"
#include "confine/Analysis/WorkLimit.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/Support/TimeProfiler.h"
#include <tuple>

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

std::vector<Finding> checkFlowRules(const Program &P, size_t WorkLimit) {
  Roles Who(P);
  Flow Summaries = [&] {
    TimeTraceScope Scope("ConfineSummaries");
    return Flow(P, Who, WorkLimit);
  }();
  TimeTraceScope Scope("ConfineRules");
  std::vector<Finding> Findings;
  checkReferences(Summaries, Findings);
  checkDeclarations(P, Summaries, Findings);
  return Findings;
}

/// Whether a finding of this kind adds nothing to another at the same place.
static bool isMinor(Check Kind) {
  return Kind == Check::ReadOnly || Kind == Check::Opaque ||
         Kind == Check::Element;
}

static void keepOnePerPlace(const Program &P, std::vector<Finding> &Findings) {
  // Locations in one macro expansion differ, though the user sees one place.
  using Place = std::tuple<StringRef, unsigned, unsigned>;
  std::vector<std::pair<Place, Finding *>> Placed;
  for (Finding &F : Findings) {
    Position At = P.Locations && F.At.Caret ? P.Locations->locate(F.At.Caret)
                                            : Position();
    Placed.push_back({{At.File, At.Line, At.Column}, &F});
  }
  auto Order = [](const std::pair<Place, Finding *> &E) {
    return std::make_tuple(E.first, isMinor(E.second->Kind), E.second->Kind);
  };
  stable_sort(Placed, [&](auto &A, auto &B) { return Order(A) < Order(B); });

  std::vector<Finding> Kept;
  for (size_t I = 0; I < Placed.size(); ++I) {
    Finding &F = *Placed[I].second;
    if (I && Placed[I].first == Placed[I - 1].first &&
        (Kept.back().Kind == F.Kind ||
         (isMinor(F.Kind) && !isMinor(Kept.back().Kind))))
      continue;
    Kept.push_back(std::move(F));
  }
  Findings = std::move(Kept);
}

std::vector<Finding> checkSafety(const Program &P, Rules R) {
  std::vector<Finding> Findings = R == Rules::Paper
                                      ? checkPaperRules(P)
                                      : checkFlowRules(P, DefaultWorkLimit);
  for (const BadAnnotation &Bad : P.BadAnnotations)
    Findings.push_back({Check::Annotation,
                        Fault::BadAnnotation,
                        Bad.At,
                        nullptr,
                        nullptr,
                        nullptr,
                        "",
                        Bad.Text.str(),
                        {}});
  keepOnePerPlace(P, Findings);
  return Findings;
}

} // namespace confine::analysis
