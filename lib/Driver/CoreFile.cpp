//===- CoreFile.cpp - Checking and running a .core file -------------------===//

#include "confine/Driver/CoreFile.h"
#include "confine/Core/Parser.h"
#include "confine/Core/Typing.h"
#include "confine/Report/Diagnostic.h"
#include "confine/Report/Messages.h"
#include "confine/Semantics/HeapGraph.h"
#include "llvm/Support/FileSystem.h"

using namespace llvm;
using confine::report::ExitCode;
using confine::report::giveUp;
using namespace confine::core;
using confine::semantics::Run;

namespace confine::driver {

/// Stops soon after the parser's limit, so that an endless pipe is refused too.
static Error readFrom(sys::fs::file_t File, std::string &Text) {
  std::vector<char> Chunk(sys::fs::DefaultReadChunkSize);
  while (Text.size() <= MaxTextBytes) {
    Expected<size_t> Count = sys::fs::readNativeFile(File, Chunk);
    if (!Count || !*Count)
      return Count.takeError();
    Text.append(Chunk.data(), *Count);
  }
  return Error::success();
}

static Error readFile(StringRef Path, std::string &Text) {
  if (Path == "-")
    return readFrom(sys::fs::getStdinHandle(), Text);
  Expected<sys::fs::file_t> File = sys::fs::openNativeFileForRead(Path);
  if (!File)
    return File.takeError();
  Error Result = readFrom(*File, Text);
  return joinErrors(std::move(Result),
                    errorCodeToError(sys::fs::closeFile(*File)));
}

bool CoreFile::load(StringRef Path) {
  Name = Path == "-" ? "<stdin>" : Path;
  std::string Text;
  if (Error Unread = readFile(Path, Text)) {
    giveUp("cannot read '" + Name + "': " + toString(std::move(Unread)));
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

raw_ostream &CoreFile::at(Span Where, raw_ostream &OS) const {
  Position At = P->Locations->locate(Where.Caret);
  if (!At.Line)
    return OS << Name << ": ";
  return OS << At.File << ':' << At.Line << ':' << At.Column << ": ";
}

ExitCode CoreFile::check(const Options &Opts, analysis::Premise Without) const {
  ExitCode Result = ExitCode::Clean;
  for (const analysis::Finding &F :
       Without == analysis::Premise::None
           ? analysis::checkSafety(*P, Opts.Rules)
           : analysis::checkPaperRules(*P, Without)) {
    if (!Opts.Checks.shows(F))
      continue;
    if (Opts.Checks.fails(F.Kind))
      Result = ExitCode::Findings;
    at(F.At, outs()) << "warning: " << report::message(F) << " ["
                     << report::fullName(F.Kind) << "]\n";
    for (const analysis::Note &N : F.Notes)
      at(N.At, outs()) << "note: " << report::message(N) << '\n';
  }
  return Result;
}

ExitCode CoreFile::describe(const Run &R, raw_ostream &OS) const {
  switch (R.End) {
  case Run::Finished:
    OS << "finished after " << R.Steps << " steps\n" << R.Final.observe(R.Root);
    return ExitCode::Clean;
  case Run::Aborted:
    at(R.At, OS) << "aborted at step " << R.Steps << ": " << R.Cause << '\n';
    return ExitCode::Findings;
  case Run::Unconfined:
    at(R.At, OS) << "unconfined at step " << R.Steps << ": " << R.Broken.Clause
                 << "\n  " << R.Broken.Reference << '\n';
    return ExitCode::Findings;
  case Run::OutOfSteps:
    at(R.At, errs()) << "error: still running after " << R.Steps
                     << " steps; --steps sets the limit\n";
    break;
  case Run::Stuck:
    at(R.At, errs()) << "error: cannot run " << R.Cause << '\n';
    break;
  }
  return ExitCode::CouldNotRun;
}

ExitCode CoreFile::run(analysis::Rules Rules, const RunOptions &Opts) const {
  const Function *Entry = semantics::findEntry(*P, Opts.Entry);
  if (!Entry)
    return giveUp("'" + Name + "' has no '" + Opts.Entry +
                  "' without parameters; --entry says where to start");
  std::unique_ptr<semantics::Monitor> Watcher;
  if (Opts.Monitor)
    Watcher = Rules == analysis::Rules::Paper ? semantics::makePaperMonitor()
                                              : semantics::makeIslandMonitor();
  Run R = semantics::run(*Entry, Watcher.get(), Opts.Steps);
  if (Opts.Dot)
    semantics::drawHeap(R, outs());
  return describe(R, Opts.Dot ? errs() : outs());
}

} // namespace confine::driver
