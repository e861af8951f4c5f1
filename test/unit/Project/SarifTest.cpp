//===- SarifTest.cpp - What GitHub asks of a log --------------------------===//

#include "confine/Report/Sarif.h"
#include "confine/Compat.h"
#include "confine/Report/Baseline.h"
#include "confine/Report/LineHash.h"
#include "gtest/gtest.h"

using namespace confine;
using analysis::Risk;
using report::lineHashes;

// The expected hashes are those that GitHub's upload-sarif action gives.
TEST(LineHash, AgreesWithGitHub) {
  using Hashes = std::vector<std::string>;
  EXPECT_EQ(lineHashes(""), Hashes{"c129715d7a2bc9a3:1"});
  for (const char *Text : {" a\nb\n  \t\tc\n d", "a\r\nb\rc\r\nd"})
    EXPECT_EQ(lineHashes(Text),
              (Hashes{"271789c17abda88f:1", "54703d4cd895b18:1",
                      "180aee12dab6264:1", "a23a3dc5e078b07b:1"}));
  std::string Repeated;
  for (int I = 0; I != 10; ++I)
    Repeated += "Lorem ipsum dolor sit amet.\n";
  EXPECT_EQ(lineHashes(Repeated)[5], "a7f2ff13bc495cf2:6");
  EXPECT_EQ(lineHashes(Repeated)[6], "a7f2ff1481e87703:1");
}

TEST(LineHash, CountsUtf16Units) {
  std::string Full;
  for (int I = 0; I != 50; ++I)
    Full += "\xF0\x9F\x98\x80";
  EXPECT_EQ(lineHashes(Full + "a"), lineHashes(Full + "b"));
  EXPECT_NE(lineHashes(Full.substr(4) + "a"), lineHashes(Full.substr(4) + "b"));
  EXPECT_EQ(lineHashes("\xFF"), lineHashes("\xEF\xBF\xBD"));
}

/// 400 findings, of which only the last has a high risk.
static std::pair<std::string, size_t> logWithin(report::SarifLimits Limits) {
  std::vector<report::Diagnostic> All(400);
  for (size_t I = 0; I != All.size(); ++I)
    All[I].Main.Message = All[I].Subject = report::digest(std::to_string(I));
  All.back().Harm = Risk::High;
  std::string Text;
  llvm::raw_string_ostream OS(Text);
  size_t LeftOut = report::printSarif(All, {}, "1", "a.cpp", OS, Limits);
  return {OS.str(), LeftOut};
}

TEST(Sarif, KeepsTheHighestRisksAndSaysSo) {
  EXPECT_EQ(logWithin({}).second, 0U);
  auto [Text, LeftOut] = logWithin({/*Results=*/10});
  EXPECT_EQ(LeftOut, 390U);
  EXPECT_EQ(llvm::StringRef(Text).count("\"ruleId\""), 10U);
  EXPECT_EQ(llvm::StringRef(Text).count("\"rank\": 90"), 1U);
  EXPECT_EQ(llvm::StringRef(Text).count("leave out 390 findings"), 1U);
}

TEST(Sarif, KeepsToTheCompressedSize) {
  size_t Limit = compressedSize(logWithin({}).first) * 2 / 3;
  auto [Text, LeftOut] = logWithin({/*Results=*/400, Limit});
  EXPECT_LE(compressedSize(Text), Limit);
  EXPECT_LT(LeftOut, 300U);
}
