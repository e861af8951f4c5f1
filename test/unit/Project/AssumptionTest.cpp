//===- AssumptionTest.cpp - What becomes of confine-assumed ---------------===//

#include "confine/Project/Publisher.h"
#include "gtest/gtest.h"

using namespace confine;
using analysis::Check;
using report::ExitCode;

static driver::CheckSet checks(const char *List) {
  driver::Options Opts;
  llvm::cantFail(Opts.apply({"checks", List}));
  return Opts.Checks;
}

/// A run whose one finding is an assumption.
static project::Survey surveyWith(const char *List) {
  std::unique_ptr<core::Program> Empty = core::detach(core::Program());
  analysis::Finding Assumption{};
  Assumption.Kind = Check::Assumed;
  Assumption.How = analysis::Fault::Unknown;
  project::Survey Results;
  Results.Wanted.Checks = checks(List);
  project::forEachShown(Assumption, *Empty, Results.Wanted,
                        [&](const analysis::Finding &, report::Diagnostic D) {
                          Results.Diagnostics.push_back(std::move(D));
                        });
  return Results;
}

TEST(Assumption, IsQuietUnlessAskedFor) {
  for (const char *List : {"opaque", "all,-assumed", "assumed,-all"})
    EXPECT_TRUE(surveyWith(List).Diagnostics.empty()) << List;
}

TEST(Assumption, IsListedByAllAndFailsNothing) {
  for (const char *List : {"all", "confine-*", "assumed,-assumed,all"}) {
    EXPECT_EQ(surveyWith(List).Diagnostics.size(), 1U) << List;
    EXPECT_EQ(project::exitCode(surveyWith(List)), ExitCode::Clean) << List;
  }
}

TEST(Assumption, FailsARunThatNamesIt) {
  for (const char *List : {"assumed", "confine-assumed,all", "-all,assumed"})
    EXPECT_EQ(project::exitCode(surveyWith(List)), ExitCode::Findings) << List;
}

TEST(Assumption, IsANoteInSarifUnlessItFails) {
  auto Level = [](const char *List) {
    llvm::json::Object Log =
        report::toSarif(surveyWith(List).Diagnostics, {}, "1", "a.cpp");
    const llvm::json::Array *Results =
        Log.getArray("runs")->front().getAsObject()->getArray("results");
    return Results->front().getAsObject()->getString("level")->str();
  };
  EXPECT_EQ(Level("all"), "note");
  EXPECT_EQ(Level("assumed"), "warning");
}

TEST(Assumption, CountsApartFromFindings) {
  project::Survey Results = surveyWith("all");
  Results.Files = 2;
  Results.Owners = 1;
  Results.Assumptions = 1;
  std::string Text;
  llvm::raw_string_ostream OS(Text);
  project::printSummary(Results, OS);
  EXPECT_EQ(OS.str(), "confine: 2 files, 1 owner, 0 findings, 1 assumption\n");
}
