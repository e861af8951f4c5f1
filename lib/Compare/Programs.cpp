//===- Programs.cpp - Comparing two programs of the calculus --------------===//

#include "confine/Compare/Programs.h"

using namespace llvm;
using confine::report::ExitCode;
using confine::report::giveUp;

namespace confine::compare {

static void describeSearch(const semantics::SearchResult &Result,
                           const semantics::SearchBounds &Bounds) {
  if (const auto &Found = Result.Found) {
    outs() << "this client tells the versions apart (--entry=" << Found->Entry
           << "):\n\n"
           << Found->Client << "\nwith the old version:\n"
           << Found->OldOutcome << "\nwith the new version:\n"
           << Found->NewOutcome;
    return;
  }
  outs() << "no client told the versions apart, out of " << Bounds.Clients
         << " with up to " << Bounds.Calls << " calls and " << Bounds.Steps
         << " steps\n"
         << Result.Finished << " finished with both versions, and "
         << Result.Undecided
         << " with one while the other ran out of steps\n"
            "this is no proof that they are equivalent\n";
}

ExitCode comparePrograms(const driver::CoreFile &Old,
                         const driver::CoreFile &New,
                         const driver::Options &Opts,
                         const semantics::SearchBounds &Bounds) {
  std::vector<std::string> Reasons =
      semantics::compareTables(Old.program(), New.program());
  for (const std::string &Reason : Reasons)
    outs() << "not comparable: " << Reason << '\n';
  if (!Reasons.empty())
    return ExitCode::Findings;

  auto IsConfined = [&](const driver::CoreFile &In, StringRef Which) {
    if (In.check(Opts) == ExitCode::Clean)
      return true;
    outs() << "the " << Which << " version is not confined by the rules\n";
    return false;
  };
  bool Confined = IsConfined(Old, "old");
  Confined &= IsConfined(New, "new");
  if (Confined)
    outs() << "the versions are comparable and confined\n";

  auto Result = semantics::searchClients(Old.program(), New.program(), Bounds);
  if (!Result)
    return giveUp(Result.takeError());
  describeSearch(*Result, Bounds);
  return Confined && !Result->Found ? ExitCode::Clean : ExitCode::Findings;
}

} // namespace confine::compare
