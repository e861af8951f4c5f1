//===- VerdictsTest.cpp - The analysis in its worker ----------------------===//

#include "Verdicts.h"
#include "confine/Project/Publisher.h"
#include "gtest/gtest.h"
#include <csignal>

using namespace confine;

TEST(Verdicts, ComeBackByteForByte) {
  project::Survey Results;
  project::analyseApart(Results, [&] {
    Results.Owners = 300;
    Results.Diagnostics.emplace_back().Main.File = "latin-\xE9.cpp";
  });
  EXPECT_TRUE(Results.Failures.empty());
  EXPECT_EQ(Results.Owners, 300U);
  ASSERT_EQ(Results.Diagnostics.size(), 1U);
  EXPECT_EQ(Results.Diagnostics[0].Main.File, "latin-\xE9.cpp");

  std::string Text = project::saveVerdicts(Results);
  for (size_t Size = 0; Size != Text.size(); ++Size)
    EXPECT_FALSE(project::loadVerdicts(Text.substr(0, Size), Results)) << Size;
}

TEST(Verdicts, ACrashIsANamedFailure) {
  project::Survey Results;
  project::analyseApart(Results, [] { std::raise(SIGKILL); });
  EXPECT_EQ(project::exitCode(Results), report::ExitCode::CouldNotRun);
  testing::internal::CaptureStderr();
  project::printFailures(Results.Failures);
  EXPECT_EQ(testing::internal::GetCapturedStderr(),
            "confine: error: cannot check the linked program: Clang or Confine "
            "crashed on it (Killed)\n");
}
