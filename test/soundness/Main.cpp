//===- Main.cpp - Tests the safety rules against the monitors -------------===//
//
// docs/soundness.md describes the experiments.
//
//===----------------------------------------------------------------------===//

#include "CxxPrinter.h"
#include "Generator.h"
#include "Pruning.h"
#include "Trial.h"
#include "confine/Core/Printer.h"
#include "confine/Semantics/Dice.h"
#include "llvm/ADT/Sequence.h"
#include "llvm/Support/CommandLine.h"
#include "llvm/Support/Error.h"

using namespace llvm;
using namespace confine;
using namespace confine::soundness;
using analysis::Premise;
using analysis::Rules;

namespace {

enum class Experiment : uint8_t { Paper, Flow, Teeth, Cxx, Show };

struct Settings {
  cl::opt<Experiment> What{
      cl::Required, cl::desc("Experiment:"),
      cl::values(
          clEnumValN(Experiment::Paper, "paper",
                     "Run what the paper's rules accept"),
          clEnumValN(Experiment::Flow, "flow",
                     "Run what the flow rules accept"),
          clEnumValN(Experiment::Teeth, "teeth",
                     "Look for a counterexample with each premise disabled"),
          clEnumValN(Experiment::Cxx, "cxx",
                     "Write unconfined and accepted programs as C++"),
          clEnumValN(Experiment::Show, "show",
                     "Print the text that --flow starts from"))};
  cl::opt<unsigned> First{"seed", cl::init(1), cl::desc("The first seed")};
  cl::opt<unsigned> Count{"programs", cl::init(1000),
                          cl::desc("How many seeds to try")};
  cl::opt<unsigned> Shown{"examples", cl::init(1),
                          cl::desc("How many counterexamples to print")};
  cl::opt<std::string> Folder{"out", cl::init("."),
                              cl::desc("Where --cxx writes")};

  auto seeds() const { return seq<uint64_t>(First, uint64_t(First) + Count); }
};

void printCounterexample(Trial &T, uint64_t Seed) {
  shrink(T.program(), [&] { return T.run().fired() && T.check().empty(); });
  semantics::Violation Broken = T.run().Result.Broken;
  outs() << "// Seed " << Seed << " breaks " << Broken.Clause << ": "
         << Broken.Reference << '\n';
  core::print(T.program(), outs(), core::Positions::Omit);
  outs().flush();
}

bool testSoundness(const Settings &Given, Rules Mode) {
  Dialect Allowed = Mode == Rules::Flow ? Dialect::Full : Dialect::RepClasses;
  unsigned Accepted = 0;
  unsigned Finished = 0;
  unsigned Moved = 0;
  unsigned Transferred = 0;
  unsigned Unconfined = 0;
  for (uint64_t Seed : Given.seeds()) {
    Trial T(Seed, Allowed, Mode);
    if (!T.pruneFindings())
      continue;
    Observation Seen = T.run();
    ++Accepted;
    Finished += Seen.Result.End == semantics::Run::Finished;
    Moved += Seen.MovedRep;
    Transferred += Seen.TransferredRep;
    if (!Seen.fired())
      continue;
    // At once, since a long run may be stopped before its end.
    outs() << "// Seed " << Seed << " is unconfined\n";
    outs().flush();
    if (Unconfined++ < Given.Shown)
      printCounterexample(T, Seed);
  }
  outs() << "generated " << Given.Count << ", accepted " << Accepted
         << ", finished " << Finished << ", moved a rep " << Moved
         << ", transferred a rep " << Transferred << ", unconfined "
         << Unconfined << '\n';
  return !Unconfined;
}

void testTeeth(const Settings &Given) {
  for (unsigned I : seq(0U, static_cast<unsigned>(Premise::None))) {
    auto Disabled = static_cast<Premise>(I);
    auto Seeds = Given.seeds();
    auto Found = find_if(Seeds, [&](uint64_t Seed) {
      Trial T(Seed, Dialect::RepClasses, Rules::Paper, Disabled);
      return T.pruneFindings() && T.run().fired();
    });
    outs() << premiseName(Disabled) << ": ";
    if (Found == Seeds.end())
      outs() << "no counterexample\n";
    else
      outs() << "counterexample at seed " << *Found << '\n';
  }
}

void writeCxx(const Settings &Given, Trial &T, const Twine &Name) {
  std::string Path = (Given.Folder + "/" + Name + ".cpp").str();
  std::error_code Failure;
  raw_fd_ostream OS(Path, Failure);
  ExitOnError(Path + ": ", 2)(errorCodeToError(Failure));
  printCxx(T.program(), OS);
}

/// A program with many leaks is too easy to reject, so each unconfined one is
/// pruned of all its findings but one, and shrunk. The accepted ones show that
/// the plugin does not reject everything.
void writeCases(const Settings &Given) {
  for (uint64_t Seed : Given.seeds()) {
    Trial T(Seed, Dialect::RepClasses, Rules::Flow);
    std::vector<analysis::Finding> Findings = T.check();
    T.pruneFindings(
        Findings.empty() ? 0 : semantics::Dice(Seed).pick(Findings).At.Caret);
    if (T.run().fired()) {
      shrink(T.program(), [&] { return T.run().fired(); });
      writeCxx(Given, T, "leak_" + Twine(Seed));
    } else if (Seed % 10 == 0 && T.pruneFindings()) {
      writeCxx(Given, T, "ok_" + Twine(Seed));
    }
  }
}

} // namespace

int main(int Argc, char **Argv) {
  Settings Given;
  cl::ParseCommandLineOptions(Argc, Argv,
                              "Tests the safety rules on random programs\n");
  switch (Given.What) {
  case Experiment::Paper:
    return testSoundness(Given, Rules::Paper) ? 0 : 1;
  case Experiment::Flow:
    return testSoundness(Given, Rules::Flow) ? 0 : 1;
  case Experiment::Teeth:
    testTeeth(Given);
    break;
  case Experiment::Cxx:
    writeCases(Given);
    break;
  case Experiment::Show:
    outs() << generateProgram(Given.First, Dialect::Full);
    break;
  }
  return 0;
}
