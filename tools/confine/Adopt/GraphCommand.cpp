//===- GraphCommand.cpp - confine graph -----------------------------------===//

#include "Commands.h"
#include "IslandGraph.h"
#include "Output.h"
#include "confine/Report/TextFile.h"
#include "llvm/Support/WithColor.h"

using namespace llvm;

namespace confine::tool {

int runGraph(ArrayRef<const char *> Args) {
  Command Line("graph", "Draws the islands, in Graphviz DOT.");
  ProjectFlags Input(Line);
  cl::opt<bool> Infer("infer",
                      cl::desc("Add the rep and views that 'infer' works out"),
                      cl::sub(Line.options()));
  if (!Line.parse(Args))
    return CouldNotRun;
  Expected<Project> Files = Input.load();
  if (!Files)
    return giveUp(Files.takeError());
  Expected<Census> Classes = takeCensus(*Files);
  if (!Classes)
    return giveUp(Classes.takeError());
  printFailures(Classes->Failures);
  if (Files->Jobs.empty())
    return CouldNotRun;

  Islands Proposed = proposeIslands(*Classes, Infer);
  NameSet Owners = markedOwners(*Classes, Proposed);
  if (Owners.empty()) {
    for (const lower::MarkedName &Name : Files->Given.Names)
      if (Name.Kind == lower::Mark::Owner)
        return giveUp(report::failure("'owner=" + Name.Pattern +
                                      "' matches no class outside system "
                                      "headers"));
    WithColor::note(errs(), "confine")
        << "no class is marked as an owner, so all that could be are drawn\n";
    Proposed = proposeIslands(*Classes, /*Infer=*/true);
    for (const auto &Entry : Proposed)
      Owners.insert(Entry.first);
  }
  Expected<Leaks> Found = tryOwners(*Files, *Classes, Proposed, Owners);
  if (!Found)
    return giveUp(Found.takeError());
  drawIslands(*Classes, Proposed, Owners, *Found, outs());
  outs().flush();
  bool HasFindings = !Found->empty();
  for (const Leak &Each : (*Found)[""])
    report::print(Each.Warning, errs());
  if (!Classes->Failures.empty())
    return CouldNotRun;
  return HasFindings ? Findings : Clean;
}

} // namespace confine::tool
