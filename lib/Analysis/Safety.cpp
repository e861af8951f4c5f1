//===- Safety.cpp - The safety analysis of section 11 ---------------------===//

#include "confine/Analysis/Safety.h"
#include "Explain/Explain.h"
#include "Explain/Fields.h"
#include "PointsTo/Dump.h"
#include "PointsTo/Solver.h"
#include "Risk/Assessor.h"
#include "Rules/FlowRules.h"
#include "confine/Analysis/PaperRules.h"
#include "confine/Analysis/WorkLimit.h"
#include "confine/Core/Printer.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/Support/TimeProfiler.h"
#include <optional>
#include <tuple>

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

template <typename Stage> static auto timed(StringRef Name, Stage Run) {
  TimeTraceScope Scope(Name);
  return Run();
}

/// Only a \p Thorough run gives more than the findings.
static Examination runFlowRules(const Program &P, size_t WorkLimit,
                                bool Thorough) {
  constexpr size_t WorkPerSearchStep = 1600;
  Solver Solved =
      timed("ConfineSummaries", [&] { return Solver(P, WorkLimit); });
  Inference Known =
      timed("ConfineOwnership", [&] { return Inference(Solved.Calls); });
  TimeTraceScope Scope("ConfineRules");
  ProgramContext Found(P, Known);
  applyFlowRules(P, Found, WorkLimit / WorkPerSearchStep);
  Examination Result;
  std::optional<Assessor> Risks;
  auto Assess = [&](const Violation &V, Finding &F) {
    if (!Risks)
      Risks.emplace(P, Known);
    Risks->assess(V, F);
  };
  explain(Found.Violations, Solved.Who, Assess, Result.Findings);
  append_range(Result.Findings, Found.Findings);
  if (Thorough) {
    Result.Fields = judgeFields(P, Known);
    for (auto [In, Command] : Found.Transfers)
      Result.Transfers.push_back({In, Command->At});
  }
  return Result;
}

std::vector<Finding> checkFlowRules(const Program &P, size_t WorkLimit) {
  return runFlowRules(P, WorkLimit, /*Thorough=*/false).Findings;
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

static Examination run(const Program &P, Rules R, bool Thorough) {
  Examination Result = R == Rules::Paper
                           ? Examination{checkPaperRules(P), {}, {}}
                           : runFlowRules(P, DefaultWorkLimit, Thorough);
  std::vector<Finding> &Findings = Result.Findings;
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
  return Result;
}

std::vector<Finding> checkSafety(const Program &P, Rules R) {
  return run(P, R, /*Thorough=*/false).Findings;
}

Examination examine(const Program &P, Rules R) {
  return run(P, R, /*Thorough=*/true);
}

} // namespace confine::analysis
