//===- Equivalence.cpp - The search for a distinguishing client -----------===//
//
// A client is appended to each table as text, so what is shown is what ran.
//
//===----------------------------------------------------------------------===//

#include "confine/Semantics/Equivalence.h"
#include "Clients.h"
#include "confine/Core/Parser.h"
#include "confine/Core/Printer.h"
#include "confine/Semantics/Interpreter.h"

using namespace llvm;
using namespace confine::core;

namespace confine::semantics {
namespace {

struct Outcome {
  Run::Ending End = Run::Finished;
  std::string Text;
};

std::string textOf(const Program &P) {
  std::string Text;
  raw_string_ostream OS(Text);
  print(P, OS, Positions::Omit);
  return OS.str();
}

class Search {
public:
  Search(const Program &Old, const Program &New, const SearchBounds &Bounds)
      : Generator(Old, New), Bounds(Bounds), OldText(textOf(Old)),
        NewText(textOf(New)) {}

  Expected<SearchResult> run() {
    SearchResult Result;
    Dice Random(Bounds.Seed);
    for (uint64_t I = 0; I != Bounds.Clients; ++I) {
      Client C =
          Generator.generate(Random, 1 + I % Bounds.Calls, Bounds.Reentrant);
      if (Error Failure = tryClient(C))
        return Failure;
      if (differ()) {
        Result.Found = shrink(std::move(C));
        break;
      }
      Result.Finished += Old.End == Run::Finished && New.End == Run::Finished;
      Result.Undecided +=
          (Old.End == Run::Finished) != (New.End == Run::Finished);
    }
    return Result;
  }

private:
  Error runWith(const std::string &Text, Outcome &Out) const {
    auto P = parse(Text, "<client>");
    if (!P)
      return P.takeError();
    Run R = semantics::run(*findEntry(**P, Generator.entry()), nullptr,
                           Bounds.Steps);
    if (R.End == Run::Stuck)
      return make_error<StringError>("cannot run " + R.Cause,
                                     inconvertibleErrorCode());
    // The versions might choose differently, and so seem to differ.
    if (R.Chose)
      return make_error<StringError>(
          "cannot compare runs that choose, as '?', 'either' and '[]' do",
          inconvertibleErrorCode());
    Out = {R.End, R.End == Run::Finished ? R.Final.observe(R.Root)
                                         : "aborted: " + R.Cause + "\n"};
    return Error::success();
  }

  Error tryClient(const Client &C) {
    std::string Text = Generator.print(C);
    if (Error Failure = runWith(OldText + Text, Old))
      return Failure;
    return runWith(NewText + Text, New);
  }

  /// Aborting and not ending are one outcome in the paper. A run that is out of
  /// steps may yet end, so it decides nothing.
  bool differ() const {
    return Old.End != Run::OutOfSteps && New.End != Run::OutOfSteps &&
           (Old.End == Run::Finished || New.End == Run::Finished) &&
           Old.Text != New.Text;
  }

  Distinction describe(const Client &C) const {
    return {Generator.print(C), Generator.entry(), Old.Text, New.Text};
  }

  /// Drops each action that is not needed. A client that then lacks a field
  /// does not parse, and is passed over.
  Distinction shrink(Client C) {
    Distinction Best = describe(C);
    for (size_t I = C.Actions.size(); I--;) {
      Client Smaller = C;
      Smaller.Actions.erase(Smaller.Actions.begin() +
                            static_cast<ptrdiff_t>(I));
      if (!errorToBool(tryClient(Smaller)) && differ()) {
        C = std::move(Smaller);
        Best = describe(C);
      }
    }
    return Best;
  }

  ClientGenerator Generator;
  const SearchBounds &Bounds;
  std::string OldText;
  std::string NewText;
  /// Of the client that was tried last.
  Outcome Old;
  Outcome New;
};

} // namespace

Expected<SearchResult> searchClients(const Program &Old, const Program &New,
                                     const SearchBounds &Bounds) {
  return Search(Old, New, Bounds).run();
}

} // namespace confine::semantics
