//===- Graph.cpp - Drawing the islands of a project -----------------------===//

#include "confine/Infer/Graph.h"
#include "IslandGraph.h"
#include "llvm/Support/WithColor.h"

using namespace llvm;
using confine::report::ExitCode;
using confine::report::giveUp;

namespace confine::infer {

static ExitCode draw(const project::Project &Files, const Census &Classes,
                     bool Infer) {
  Islands Proposed = proposeIslands(Classes, Infer);
  NameSet Owners = markedOwners(Classes, Proposed);
  if (Owners.empty()) {
    for (const lower::MarkedName &Name : Files.Given.Names)
      if (Name.Kind == lower::Mark::Owner)
        return giveUp("'owner=" + Name.Pattern +
                      "' matches no class outside system "
                      "headers");
    WithColor::note(errs(), "confine")
        << "no class is marked as an owner, so all that could be are drawn\n";
    Proposed = proposeIslands(Classes, /*Infer=*/true);
    for (const auto &Entry : Proposed)
      Owners.insert(Entry.first);
  }
  Expected<Leaks> Found = tryOwners(Files, Classes, Proposed, Owners);
  if (!Found)
    return giveUp(Found.takeError());
  drawIslands(Classes, Proposed, Owners, *Found, outs());
  outs().flush();
  bool HasFindings = !Found->empty();
  for (const Leak &Each : (*Found)[""])
    report::print(Each.Warning, errs());
  return HasFindings ? ExitCode::Findings : ExitCode::Clean;
}

ExitCode drawProject(project::Project Files, bool Infer) {
  return withCensus(Files, [&](const Census &Classes) {
    return draw(Files, Classes, Infer);
  });
}

} // namespace confine::infer
