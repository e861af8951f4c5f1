//===- Graph.cpp - Drawing the islands of a project -----------------------===//

#include "confine/Infer/Graph.h"
#include "IslandGraph.h"
#include "llvm/Support/WithColor.h"

using namespace llvm;
using confine::report::ExitCode;
using confine::report::giveUp;

namespace confine::infer {

static const lower::MarkedName *namedOwner(const project::Project &Files) {
  for (const lower::MarkedName &Name : Files.Given.Names)
    if (Name.Kind == lower::Mark::Owner)
      return &Name;
  return nullptr;
}

static ExitCode draw(const project::Project &Files, Study &Project,
                     bool Infer) {
  const Census &Classes = Project.Classes;
  Islands Proposed = proposeIslands(Project);
  NameSet Owners = markedOwners(Classes, Proposed);
  if (Owners.empty()) {
    if (const lower::MarkedName *Name = namedOwner(Files))
      return giveUp("'owner=" + Name->Pattern +
                    "' matches no class outside libraries");
    WithColor::note(errs(), "confine")
        << "no class is marked as an owner, so all that could be are drawn\n";
    Infer = true;
    for (const auto &Entry : Proposed)
      Owners.insert(Entry.first);
  }
  Leaks Found;
  for (const auto &[Name, Own] :
       Trials(Project, Proposed, Infer).settle(Owners).Found)
    for (const Leak &Each : Own)
      if (Each.Warning.Fails)
        Found[Name].insert(Each);
  for (const std::string &Name : Infer ? Owners : NameSet())
    addNodeClasses(Proposed.at(Name), Classes);
  drawIslands(Classes, Proposed, Owners, Found, outs());
  outs().flush();
  bool HasFindings = !Found.empty();
  for (const Leak &Each : Found[""])
    report::print(Each.Warning, errs());
  return HasFindings ? ExitCode::Findings : ExitCode::Clean;
}

ExitCode drawProject(const project::Project &Files, bool Infer) {
  return withStudy(Files, /*EveryClass=*/!namedOwner(Files),
                   [&](Study &Project) { return draw(Files, Project, Infer); });
}

} // namespace confine::infer
