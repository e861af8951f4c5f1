//===- ParserFuzzer.cpp - Feeds arbitrary text to the calculus ------------===//
//
// Whatever parses must print as text that parses to the same program. Whatever
// is also well typed must survive the paper's rules and a monitored run.
//
//===----------------------------------------------------------------------===//

#include "confine/Analysis/PaperRules.h"
#include "confine/Core/Link.h"
#include "confine/Core/Parser.h"
#include "confine/Core/Printer.h"
#include "confine/Core/Typing.h"
#include "confine/Semantics/Interpreter.h"

using namespace llvm;
using namespace confine;

static std::string textOf(const core::Program &P) {
  std::string Text;
  raw_string_ostream OS(Text);
  core::print(P, OS);
  return OS.str();
}

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name for it.
extern "C" int LLVMFuzzerTestOneInput(const char *Data, size_t Size) {
  auto P = core::parse(StringRef(Data, Size), "input");
  if (!P) {
    consumeError(P.takeError());
    return 0;
  }
  std::string Text = textOf(**P);
  if (textOf(*core::detach(*ExitOnError()(core::parse(Text, "")))) != Text)
    report_fatal_error("the program changed on a round trip");
  if (!core::checkTypes(**P).empty())
    return 0;
  analysis::checkPaperRules(**P);
  if (const core::Function *Main = semantics::findEntry(**P, "Main.main")) {
    constexpr uint64_t Steps = 200;
    semantics::run(*Main, semantics::makePaperMonitor().get(), Steps);
    semantics::run(*Main, semantics::makeIslandMonitor().get(), Steps);
  }
  return 0;
}
