//===- Safety.cpp - The safety analysis of section 11 ---------------------===//

#include "confine/Analysis/Safety.h"
#include "Explain/Explain.h"
#include "PointsTo/Dump.h"
#include "PointsTo/Solver.h"
#include "Risk/Assessor.h"
#include "Rules/FlowRules.h"
#include "confine/Analysis/PaperRules.h"
#include "confine/Analysis/WorkLimit.h"
#include "confine/Core/Printer.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/Support/TimeProfiler.h"
#include <tuple>

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

template <typename Stage> static auto timed(StringRef Name, Stage Run) {
  TimeTraceScope Scope(Name);
  return Run();
}

std::vector<Finding> checkFlowRules(const Program &P, size_t WorkLimit) {
  constexpr size_t WorkPerSearchStep = 1600;
  Solver Solved =
      timed("ConfineSummaries", [&] { return Solver(P, WorkLimit); });
  Inference Known =
      timed("ConfineOwnership", [&] { return Inference(Solved.Calls); });
  TimeTraceScope Scope("ConfineRules");
  ProgramContext Found(P, Known);
  applyFlowRules(P, Found, WorkLimit / WorkPerSearchStep);
  std::vector<Finding> Findings;
  Assessor Risks(Known);
  explain(
      Found.Violations, Solved.Who,
      [&Risks](const Violation &V, Finding &F) { Risks.assess(V, F); },
      Findings);
  append_range(Findings, Found.Findings);
  return Findings;
}

void dumpSummaries(const Program &P, raw_ostream &OS) {
  Solver Solved(P, DefaultWorkLimit, /*ProjectsAll=*/true);
  for (const Function *F : P.functions())
    if (const Routine *R = Solved.Calls.find(F)) {
      OS << core::describe(*F) << ":\n";
      dump(R->Shows, OS);
    }
}

/// Whether a finding of this kind adds nothing to another at the same place.
static bool isMinor(Check Kind) {
  return Kind == Check::ReadOnly || Kind == Check::Opaque ||
         Kind == Check::Element || Kind == Check::Assumed;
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
    return std::make_tuple(E.first, isMinor(E.second->Kind), E.second->Kind,
                           E.second->Harm != Risk::High);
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
