//===- CrossFile.cpp - Calls from one file into another -------------------===//

#include "CrossFile.h"
#include "confine/Compat.h"
#include "confine/Core/Link.h"
#include "confine/Report/Suppression.h"
#include "llvm/ADT/StringSet.h"

using namespace llvm;

namespace confine::tool {
namespace {

bool isIslandCode(const core::Function &F) {
  for (const core::Class *In = F.Parent; In; In = In->Enclosing)
    if (In->isOwner() || In->isRep() || In->isView())
      return true;
  return F.Module || !F.FriendOf.empty();
}

/// The island code and the findings of the files that will be checked again.
/// Most files merely include an owner's header and add to neither, and linking
/// each of them would repeat the same work.
class Coverage {
public:
  /// Returns whether \p Report adds anything.
  bool add(const FileReport &Report) {
    size_t Before = Known.size();
    for (const core::Function *F : Report.Program->functions())
      if (F->Def == core::Function::Defined && isIslandCode(*F))
        Known.insert(
            ((F->Parent ? F->Parent->Name : "") + " " + F->Name).str());
    for (const report::Diagnostic &D : Report.Diagnostics)
      Known.insert(placeKey({D.Main.File, D.Main.Line, D.Main.Column}, D.Kind));
    return Known.size() != Before;
  }

private:
  StringSet<> Known;
};

/// Only files with the same options can stand in for each other.
std::string optionsKey(const FileReport &Report) {
  std::string Key = Report.Rules == analysis::Rules::Flow ? "f" : "p";
  for (analysis::Check Kind : report::allChecks())
    Key += Report.Checks.has(Kind) ? '+' : '-';
  return Key;
}

void recheck(FileReport &Report, const core::Definitions &Known,
             const std::set<std::string> &Hidden) {
  std::unique_ptr<core::Program> Linked = core::link(*Report.Program, Known);
  const core::Locator &Places = *Linked->Locations;
  report::SourceCache Sources;
  Report.Diagnostics.clear();
  Report.Blames.clear();
  for (const analysis::Finding &Found :
       analysis::checkSafety(*Linked, Report.Rules)) {
    if (!Report.Checks.has(Found.Kind) || (Found.In && Found.In->System) ||
        Hidden.count(placeKey(Places.locate(Found.At.Caret), Found.Kind)))
      continue;
    report::Diagnostic D = report::resolve(Found, Places, Sources);
    if (report::isSuppressed(Sources.text(D.Main.File), D.Main.Line, D.Kind))
      continue;
    Report.Diagnostics.push_back(std::move(D));
    Report.Blames.push_back(blame(Found, *Linked, Places));
  }
}

} // namespace

void linkFiles(Survey &Results, unsigned Threads) {
  core::Definitions Known;
  std::set<std::string> Hidden;
  std::vector<FileReport *> Candidates;
  for (FileReport &Report : Results.Reports) {
    Hidden.insert(Report.Hidden.begin(), Report.Hidden.end());
    if (Report.Program) {
      Known.add(*Report.Program);
      Candidates.push_back(&Report);
    }
  }
  // A large program is the most likely to cover others.
  stable_sort(Candidates, [](const FileReport *A, const FileReport *B) {
    return A->Program->functions().size() > B->Program->functions().size();
  });

  StringMap<Coverage> Covered;
  ThreadPool Pool(hardware_concurrency(Threads));
  for (FileReport *Report : Candidates) {
    if (!Known.completes(*Report->Program))
      continue;
    if (Covered[optionsKey(*Report)].add(*Report)) {
      Pool.async([&, Report] { recheck(*Report, Known, Hidden); });
    } else {
      Report->Diagnostics.clear();
      Report->Blames.clear();
    }
  }
  Pool.wait();
}

} // namespace confine::tool
