//===- LimitTest.cpp - Passing a bound is never silent --------------------===//

#include "Summaries.h"
#include "confine/Analysis/Safety.h"
#include "gtest/gtest.h"

using namespace llvm;
using namespace confine::analysis;

namespace {

bool has(ArrayRef<Finding> Findings, Check Kind, Fault How, StringRef In) {
  return any_of(Findings, [&](const Finding &F) {
    return F.Kind == Kind && F.How == How && F.In->Name == In;
  });
}

/// \p Pattern, \p Count times, with its number for each `#`.
std::string repeat(StringRef Pattern, unsigned Count) {
  std::string Text;
  for (unsigned I = 0; I < Count; ++I)
    for (char C : Pattern)
      Text += C == '#' ? std::to_string(I) : std::string(1, C);
  return Text;
}

TEST(Limit, PastTheWorkLimitAFunctionIsUncheckedAndItsResultUnknown) {
  auto P = programWith("Node f() { result := g(self.head) }",
                       "Node g(Node n) { " + repeat("result := n; ", 100) +
                           "skip }");
  std::vector<Finding> Findings = checkFlowRules(*P, 500);
  EXPECT_TRUE(has(Findings, Check::Unchecked, Fault::TooComplex, "g"));
  EXPECT_TRUE(has(Findings, Check::Assumed, Fault::UnknownCall, "f"));
}

TEST(Limit, AWideSummaryIsKeptWhole) {
  auto P =
      programWith(repeat("embedded Item m#; ", 300) + "rep Item last;" +
                      "unit f(Wide w) { self.g(w) } private unit g(Wide w) { " +
                      repeat("w.p# := w; ", 300) + "w.p299 := self.last }",
                  "class Wide { " + repeat("public Object p#; ", 300) + "}");
  std::vector<Finding> Findings = checkSafety(*P, Rules::Flow);
  ASSERT_EQ(Findings.size(), 1U);
  EXPECT_EQ(Findings[0].Kind, Check::Return);
}

TEST(Limit, AWideSummaryIsCutInALongCycleOfCalls) {
  auto Ring = [](unsigned Length) {
    std::string Methods = "rep Item last; unit f(Wide w) { self.g0(w) } ";
    for (unsigned I = 0; I < Length; ++I)
      Methods += "private unit g" + std::to_string(I) + "(Wide w) { w.p" +
                 std::to_string(I) + " := w; if ? then self.g" +
                 std::to_string((I + 1) % Length) + "(w) fi } ";
    return programWith(Methods, "class Wide { " +
                                    repeat("public Object p#; ", Length) + "}");
  };
  EXPECT_TRUE(checkSafety(*Ring(40), Rules::Flow).empty());
  auto Long = Ring(60);
  EXPECT_TRUE(has(checkSafety(*Long, Rules::Flow), Check::Assumed,
                  Fault::Partial, "g0"));
}

TEST(Limit, AWideAndDeepSummaryKeepsWhatIsNear) {
  auto P = programWith(
      "rep Item last; unit f(Wide w) { self.g(w) } private unit g(Wide w) { " +
          repeat("w.p#.item.tag := w; ", 100) + "w.near := self.last }",
      "class Wide { public Item near; " + repeat("public Node p#; ", 100) +
          "}");
  std::vector<Finding> Findings = checkSafety(*P, Rules::Flow);
  EXPECT_TRUE(has(Findings, Check::Return, Fault::OutParameter, "g"));
  EXPECT_TRUE(has(Findings, Check::Assumed, Fault::Partial, "g"));
}

TEST(Limit, AValueWithTooManyReferencesIsAnAssumption) {
  auto P =
      programWith("Item f(Wide w) { var Item x; " +
                      repeat("if ? then x := w.p# fi; ", 100) + "result := x }",
                  "class Wide { " + repeat("public Item p#; ", 100) + "}");
  EXPECT_TRUE(
      has(checkSafety(*P, Rules::Flow), Check::Assumed, Fault::Partial, "f"));
}

} // namespace
