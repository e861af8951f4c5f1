//===- CoreCommand.cpp - confine core -------------------------------------===//

#include "CoreCommand.h"
#include "Command.h"
#include "CoreOptions.h"
#include "confine/Core/Parser.h"
#include "confine/Core/Printer.h"
#include "confine/Core/Typing.h"
#include "confine/Report/Diagnostic.h"
#include "confine/Report/Messages.h"
#include "confine/Report/TextFile.h"
#include "confine/Semantics/HeapGraph.h"
#include "llvm/Support/FileSystem.h"

using namespace llvm;
using namespace confine::core;
using confine::semantics::Run;

namespace confine::tool {
namespace {

ExitCode complain(const Twine &Text) { return giveUp(report::failure(Text)); }

/// Stops soon after the parser's limit, so that an endless pipe is refused too.
Error readFrom(sys::fs::file_t File, std::string &Text) {
  std::vector<char> Chunk(sys::fs::DefaultReadChunkSize);
  while (Text.size() <= MaxTextBytes) {
    Expected<size_t> Count = sys::fs::readNativeFile(File, Chunk);
    if (!Count || !*Count)
      return Count.takeError();
    Text.append(Chunk.data(), *Count);
  }
  return Error::success();
}

Error readFile(StringRef Path, std::string &Text) {
  if (Path == "-")
    return readFrom(sys::fs::getStdinHandle(), Text);
  Expected<sys::fs::file_t> File = sys::fs::openNativeFileForRead(Path);
  if (!File)
    return File.takeError();
  Error Result = readFrom(*File, Text);
  return joinErrors(std::move(Result),
                    errorCodeToError(sys::fs::closeFile(*File)));
}

/// A well-typed program and the file that it came from.
struct Input {
  std::string Name;
  std::unique_ptr<Program> P;

  /// False, once it has said why, if the file holds no such program.
  bool load(StringRef Path) {
    Name = Path == "-" ? "<stdin>" : Path;
    std::string Text;
    if (Error Unread = readFile(Path, Text)) {
      complain("cannot read '" + Name + "': " + toString(std::move(Unread)));
      return false;
    }
    if (Error Malformed = parse(Text, Name).moveInto(P)) {
      errs() << toString(std::move(Malformed)) << '\n';
      return false;
    }
    std::vector<TypeError> Errors = checkTypes(*P);
    for (const TypeError &Wrong : Errors)
      at(Wrong.At, errs()) << "error: " << Wrong.Message << '\n';
    return Errors.empty();
  }

  raw_ostream &at(Span Where, raw_ostream &OS) const {
    Position At = P->Locations->locate(Where.Caret);
    if (!At.Line)
      return OS << Name << ": ";
    return OS << At.File << ':' << At.Line << ':' << At.Column << ": ";
  }
};

ExitCode checkProgram(const Input &In, const CoreOptions &Opts) {
  ExitCode Result = Clean;
  for (const analysis::Finding &F :
       Opts.Without == analysis::Premise::None
           ? analysis::checkSafety(*In.P, Opts.Safety.Rules)
           : analysis::checkPaperRules(*In.P, Opts.Without)) {
    if (!Opts.Safety.Checks.has(F.Kind))
      continue;
    Result = Findings;
    In.at(F.At, outs()) << "warning: " << report::message(F) << " ["
                        << report::fullName(F.Kind) << "]\n";
    for (const analysis::Note &N : F.Notes)
      In.at(N.At, outs()) << "note: " << report::message(N) << '\n';
  }
  return Result;
}

ExitCode describeRun(const Input &In, const Run &R, raw_ostream &OS) {
  switch (R.End) {
  case Run::Finished:
    OS << "finished after " << R.Steps << " steps\n" << R.Final.observe(R.Root);
    return Clean;
  case Run::Aborted:
    In.at(R.At, OS) << "aborted at step " << R.Steps << ": " << R.Cause << '\n';
    return Findings;
  case Run::Unconfined:
    In.at(R.At, OS) << "unconfined at step " << R.Steps << ": "
                    << R.Broken.Clause << "\n  " << R.Broken.Reference << '\n';
    return Findings;
  case Run::OutOfSteps:
    In.at(R.At, errs()) << "error: still running after " << R.Steps
                        << " steps; --steps sets the limit\n";
    break;
  case Run::Stuck:
    In.at(R.At, errs()) << "error: cannot run " << R.Cause << '\n';
    break;
  }
  return CouldNotRun;
}

ExitCode runProgram(const Input &In, const CoreOptions &Opts) {
  const Function *Entry = semantics::findEntry(*In.P, Opts.Entry);
  if (!Entry)
    return complain("'" + In.Name + "' has no '" + Opts.Entry +
                    "' without parameters; --entry says where to start");
  std::unique_ptr<semantics::Monitor> Watcher;
  if (Opts.Monitor)
    Watcher = Opts.Safety.Rules == analysis::Rules::Paper
                  ? semantics::makePaperMonitor()
                  : semantics::makeIslandMonitor();
  Run R = semantics::run(*Entry, Watcher.get(), Opts.Steps);
  if (Opts.Dot)
    semantics::drawHeap(R, outs());
  return describeRun(In, R, Opts.Dot ? errs() : outs());
}

void describeSearch(const semantics::SearchResult &Result,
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

ExitCode comparePrograms(const Input &Old, const CoreOptions &Opts) {
  Input New;
  if (!New.load(Opts.Files[1]))
    return CouldNotRun;
  std::vector<std::string> Reasons = semantics::compareTables(*Old.P, *New.P);
  for (const std::string &Reason : Reasons)
    outs() << "not comparable: " << Reason << '\n';
  if (!Reasons.empty())
    return Findings;

  auto IsConfined = [&](const Input &In, StringRef Which) {
    if (checkProgram(In, Opts) == Clean)
      return true;
    outs() << "the " << Which << " version is not confined by the rules\n";
    return false;
  };
  bool Confined = IsConfined(Old, "old");
  Confined &= IsConfined(New, "new");
  if (Confined)
    outs() << "the versions are comparable and confined\n";

  auto Result = semantics::searchClients(*Old.P, *New.P, Opts.Bounds);
  if (!Result)
    return giveUp(Result.takeError());
  describeSearch(*Result, Opts.Bounds);
  return Confined && !Result->Found ? Clean : Findings;
}

} // namespace

int runCore(ArrayRef<const char *> Args) {
  Expected<CoreOptions> Opts = CoreOptions::parse(Args);
  if (!Opts)
    return giveUp(Opts.takeError());
  if (Opts->Action == CoreOptions::Help) {
    outs() << CoreOptions::usage();
    return Clean;
  }
  Input In;
  if (!In.load(Opts->Files[0]))
    return CouldNotRun;
  switch (Opts->Action) {
  case CoreOptions::Check:
    return checkProgram(In, *Opts);
  case CoreOptions::Run:
    return runProgram(In, *Opts);
  case CoreOptions::Equiv:
    return comparePrograms(In, *Opts);
  default:
    print(*In.P, outs(), Opts->Positions ? Positions::Keep : Positions::Omit);
    return Clean;
  }
}

} // namespace confine::tool
