//===- CoreOptions.cpp - The command line of confine core -----------------===//

#include "CoreOptions.h"
#include "confine/Report/TextFile.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;
using confine::analysis::Premise;
using confine::report::failure;

namespace confine::tool {

StringRef CoreOptions::usage() {
  return R"(usage: confine core check FILE     check types and safety
         --rules=flow|paper        which rules (flow)
         --checks=LIST             which checks, as in confine check
         --risk=low|medium|high    the lowest risk to report (low)
         --without=PREMISE         leave out one premise of the paper's rules
       confine core print FILE     print the program without its sugar
         --positions               with the position of each part
       confine core summarize FILE print what each function does to its caller
       confine core run FILE       run it under the confinement monitor
         --rules=flow|paper        whose invariant to monitor (flow)
         --no-monitor              none
         --entry=CLASS.METHOD      where to start (Main.main)
         --steps=N                 the most commands to run (100000)
         --dot                     draw the last heap for Graphviz
       confine core equiv OLD NEW  look for a client that tells them apart
         --rules=flow|paper        how to check confinement (flow)
         --clients=N               how many clients to try (2000)
         --calls=N                 the most calls in one client (12)
         --steps=N                 the most commands in one run (10000)
         --seed=N                  which clients (1)
         --no-reentry              clients make no calls from a callback

A FILE of - is standard input.
)";
}

static std::vector<StringRef> keysOf(CoreOptions::Verb Action) {
  switch (Action) {
  case CoreOptions::Check:
    return {"rules", "checks", "risk", "without"};
  case CoreOptions::Summarize:
    return {};
  case CoreOptions::Run:
    return {"rules", "no-monitor", "entry", "steps", "dot"};
  case CoreOptions::Equiv:
    return {"rules", "clients", "calls", "steps", "seed", "no-reentry"};
  default:
    return {"positions"};
  }
}

template <typename Number>
static Error setNumber(const driver::Setting &S, Number &Out, uint64_t Most) {
  if (StringRef(S.Value).getAsInteger(10, Out) || !Out || Out > Most)
    return failure("--" + S.Key + " needs a number from 1 to " + Twine(Most) +
                   ", not '" + S.Value + "'");
  return Error::success();
}

static Error setSwitch(const driver::Setting &S, bool &Out, bool Value) {
  Out = Value;
  return S.Value.empty() ? Error::success()
                         : failure("--" + S.Key + " takes no value");
}

static Error setPremise(StringRef Name, Premise &Out) {
  std::vector<StringRef> Names;
  for (unsigned I = 0; I != static_cast<unsigned>(Premise::None); ++I) {
    Out = static_cast<Premise>(I);
    if (Names.emplace_back(premiseName(Out)) == Name)
      return Error::success();
  }
  return driver::unknownWord("premise", Name, Names);
}

static Error apply(const driver::Setting &S, CoreOptions &Out) {
  // Every step may add an object or a frame, so this also bounds the memory.
  constexpr uint64_t MaxSteps = 10000000;
  constexpr uint64_t MaxCalls = 1000;
  std::vector<StringRef> Keys = keysOf(Out.Action);
  if (Keys.empty())
    return failure("unknown option '" + S.Key + "'; this command takes none");
  if (!is_contained(Keys, S.Key))
    return driver::unknownWord("option", S.Key, Keys);
  if (S.Key == "without")
    return setPremise(S.Value, Out.Without);
  if (S.Key == "positions")
    return setSwitch(S, Out.Positions, true);
  if (S.Key == "no-monitor")
    return setSwitch(S, Out.Running.Monitor, false);
  if (S.Key == "dot")
    return setSwitch(S, Out.Running.Dot, true);
  if (S.Key == "no-reentry")
    return setSwitch(S, Out.Bounds.Reentrant, false);
  if (S.Key == "steps")
    return setNumber(S,
                     Out.Action == CoreOptions::Run ? Out.Running.Steps
                                                    : Out.Bounds.Steps,
                     MaxSteps);
  if (S.Key == "clients")
    return setNumber(S, Out.Bounds.Clients, UINT32_MAX);
  if (S.Key == "calls")
    return setNumber(S, Out.Bounds.Calls, MaxCalls);
  if (S.Key == "seed")
    return setNumber(S, Out.Bounds.Seed, UINT32_MAX);
  if (S.Key != "entry")
    return Out.Safety.apply(S);
  Out.Running.Entry = S.Value;
  return Error::success();
}

Expected<CoreOptions> CoreOptions::parse(ArrayRef<const char *> Args) {
  CoreOptions Out;
  if (any_of(Args, [](StringRef A) { return A == "--help" || A == "-h"; }))
    return Out;
  if (Args.empty())
    return failure("no command; see confine core --help");
  const StringRef Verbs[] = {"check", "print", "summarize", "run", "equiv"};
  Out.Action = static_cast<Verb>(find(Verbs, Args[0]) - Verbs);
  if (Out.Action == Help)
    return driver::unknownWord("command", Args[0], Verbs);

  for (StringRef Arg : Args.drop_front()) {
    if (Arg == "-" || !Arg.consume_front("-"))
      Out.Files.push_back(Arg.str());
    else if (Error Bad = apply(driver::Setting::parse(Arg.ltrim('-')), Out))
      return Bad;
  }
  if (Out.Files.size() != (Out.Action == Equiv ? 2 : 1))
    return failure(Twine("'") + Args[0] + "' takes " +
                   (Out.Action == Equiv ? "two files" : "one file"));
  if (Out.Without != Premise::None &&
      Out.Safety.Rules != analysis::Rules::Paper)
    return failure("--without needs --rules=paper");
  return Out;
}

} // namespace confine::tool
