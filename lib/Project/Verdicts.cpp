//===- Verdicts.cpp - The analysis, in a process of its own ---------------===//

#include "Verdicts.h"
#include "Progress.h"
#include "Workers.h"
#include "confine/Project/Bytes.h"

using namespace llvm;

namespace confine::project {

/// The binding stops compiling when Survey gains a field. One that the analysis
/// fills in belongs here, and an earlier one in surveyToJson().
static auto verdicts(Survey &Results) {
  auto &[Failures, Names, Sources, Seen, Wanted, Index, Whole, Diagnostics,
         Files, Owners, Assumptions, BelowRisk, Assumed, Islands, Unused,
         Unchanged] = Results;
  return std::tie(Diagnostics, Owners, Assumptions, BelowRisk, Assumed, Islands,
                  Unused);
}

std::string saveVerdicts(Survey &Results) { return toBytes(verdicts(Results)); }

bool loadVerdicts(StringRef Text, Survey &Results) {
  return fromBytes(Text, verdicts(Results));
}

void analyseApart(Survey &Results, function_ref<void()> Analyse) {
  Progress Meter;
  std::string Doing = "analysing the program of " +
                      report::counted(Results.Files, "file", "files");
  unsigned Seconds = 0;
  auto Starting = [&](size_t) {
    if (Results.Files > 1)
      Meter.show(Doing);
    return true;
  };
  auto Waiting = [&] { Meter.show(Doing + ", " + Twine(++Seconds) + " s"); };
  auto Work = [&](size_t) -> Expected<std::string> {
    Analyse();
    return saveVerdicts(Results);
  };
  auto Finish = [&](size_t, Expected<std::string> Text) {
    if (!Text)
      Results.Failures.push_back({"", toString(Text.takeError())});
    else if (!loadVerdicts(*Text, Results))
      Results.Failures.push_back({"", "its worker gave a damaged result"});
  };
  runWorkers({/*Tasks=*/1, /*Width=*/1, /*Seconds=*/0, Starting, Work, Finish,
              Waiting});
}

} // namespace confine::project
