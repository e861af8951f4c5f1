//===- BaselineTest.cpp - Which entry hides which finding -----------------===//

#include "confine/Report/Baseline.h"
#include "gtest/gtest.h"

using namespace confine::report;
using confine::analysis::Check;

static Diagnostic finding(Check Kind, const std::string &Scope,
                          const std::string &Names,
                          const char *Line = "return &v;") {
  Diagnostic D;
  D.Kind = Kind;
  D.Main.File = "src/box.h";
  D.Main.Line = 1;
  D.Main.SourceLine = Line;
  D.Scope = Scope;
  D.Subject = Scope + " " + Names;
  return D;
}

/// What is left of \p Now under a baseline of \p Then.
static std::vector<Diagnostic> left(const Diagnostic &Then,
                                    std::vector<Diagnostic> Now) {
  auto Entries = llvm::cantFail(parseBaseline(formatBaseline(Then), "known"));
  cancel(Entries, Now);
  return Now;
}

TEST(Baseline, KnowsAFindingUnderOtherNamesOrAnotherCheck) {
  Diagnostic Then = finding(Check::Return, "Box::operator int *", "v");
  for (Check Kind : {Check::Return, Check::ReadOnly, Check::Assumed})
    EXPECT_TRUE(left(Then, {finding(Kind, Then.Scope, "Cell")}).empty());
}

TEST(Baseline, LetsAClassStandForItsMethod) {
  Diagnostic OfClass = finding(Check::Copy, "Box", "v copy");
  Diagnostic OfMethod = finding(Check::Shared, "Box::Box", "v");
  EXPECT_TRUE(left(OfClass, {OfMethod}).empty());
  EXPECT_TRUE(left(OfMethod, {OfClass}).empty());
}

TEST(Baseline, NeedsTheSameFileFunctionAndLineForThat) {
  Diagnostic Then = finding(Check::Return, "Box::get", "v");
  Diagnostic Elsewhere = finding(Check::Return, "Box::get", "w");
  Elsewhere.Main.File = "other.h";
  EXPECT_EQ(left(Then, {Elsewhere, finding(Check::Return, "Box::getAll", "v"),
                        finding(Check::Return, "Box::get", "w", "return &w;")})
                .size(),
            3U);
}

TEST(Baseline, PrefersTheOldLineToTheOldNames) {
  Diagnostic Then = finding(Check::Return, "Box::get", "v");
  auto Left = left(Then, {finding(Check::Return, "Box::get", "v", "new line"),
                          finding(Check::Assumed, "Box::get", "cast"),
                          finding(Check::Store, "Box::get", "Cell")});
  ASSERT_EQ(Left.size(), 2U);
  EXPECT_EQ(Left[0].Main.SourceLine, "new line");
  EXPECT_EQ(Left[1].Kind, Check::Assumed);
}

TEST(Baseline, HidesNoLeakBehindAnAssumption) {
  Diagnostic Then = finding(Check::Assumed, "Box::get", "cast");
  EXPECT_TRUE(left(Then, {Then}).empty());
  EXPECT_EQ(left(Then, {finding(Check::Return, "Box::get", "v")}).size(), 1U);
}
