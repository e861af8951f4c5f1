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
  D.Reps = {Names};
  return D;
}

static std::vector<Diagnostic> leftBy(const std::string &Text,
                                      const std::vector<Diagnostic> &Now) {
  std::vector<const Diagnostic *> All(Now.size());
  llvm::transform(Now, All.begin(), [](const Diagnostic &D) { return &D; });
  std::vector<bool> Hidden =
      llvm::cantFail(Baseline::parse(Text, "known")).cancel(All);
  std::vector<Diagnostic> Left;
  for (size_t I = 0; I != Now.size(); ++I)
    if (!Hidden[I])
      Left.push_back(Now[I]);
  return Left;
}

/// What is left of \p Now under a baseline of \p Then, in format 1.
static std::vector<Diagnostic> left(const Diagnostic &Then,
                                    const std::vector<Diagnostic> &Now) {
  return leftBy("# confine baseline 1\n" + Then.identity() + " #" +
                    digest(Then.Main.SourceLine).substr(0, 8),
                Now);
}

TEST(Baseline, HidesInFormat2OnlyWhatItRecorded) {
  Diagnostic Then = finding(Check::Return, "Box::operator[]", "v");
  Then.Reps = {"v", "w"};
  std::string Text = Baseline::format(Then, "known");
  auto Hides = [&](auto Change) {
    Diagnostic Now = Then;
    Change(Now);
    return leftBy(Text, {Now}).empty();
  };
  EXPECT_TRUE(Hides([](Diagnostic &D) { D.Main.SourceLine = "edited"; }));
  EXPECT_TRUE(Hides([](Diagnostic &D) { D.Reps = {"w"}; }));
  EXPECT_TRUE(Hides([](Diagnostic &D) { D.Kind = Check::Assumed; }));
  EXPECT_FALSE(Hides([](Diagnostic &D) { D.Reps.insert("x"); }));
  EXPECT_FALSE(Hides([](Diagnostic &D) { D.Main.File = "lib/box.h"; }));
  EXPECT_FALSE(Hides([](Diagnostic &D) { D.Qualifier = "other::"; }));
  EXPECT_FALSE(Hides([](Diagnostic &D) { D.Target = "global"; }));
  EXPECT_FALSE(Hides([](Diagnostic &D) { D.Kind = Check::Store; }));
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
