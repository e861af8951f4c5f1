//===- Study.cpp - A project, read once -----------------------------------===//

#include "confine/Infer/Study.h"
#include "Blame.h"
#include "confine/Project/Bytes.h"
#include "confine/Project/Publisher.h"

using namespace llvm;
using confine::report::ExitCode;

namespace confine::infer {

const ClassFacts *Study::factsOf(const core::Class *C,
                                 const core::Locator &Places) const {
  if (!C || C->Library || !C->At.Caret)
    return nullptr;
  auto Name =
      Classes.Names.find(classKey(Places.locate(C->At.Caret), C->display()));
  return Name == Classes.Names.end() ? nullptr : Classes.find(Name->second);
}

Expected<Study> study(project::Project Files, bool EveryClass,
                      const project::Inspector *Beside) {
  if (EveryClass)
    for (project::Job &Current : Files.Jobs)
      Current.Options.Names.push_back({lower::Mark::Owner, "*"});
  auto Take = [&](size_t I, clang::ASTContext &Context,
                  const driver::Directives &Said) {
    lower::MarkedNames Given = Files.Jobs[I].Options.Names;
    if (EveryClass)
      Given.pop_back();
    return project::toBytes(takeCensus(Context, Files.Jobs[I], Given),
                            Beside ? Beside->InWorker(I, Context, Said) : "");
  };
  Study Result;
  auto Add = [&](size_t I, StringRef Text) -> Error {
    Census Classes;
    StringRef Other;
    if (!project::fromBytes(Text, Classes, Other))
      return report::failure("its worker gave a damaged result");
    Result.Classes.add(std::move(Classes));
    return Beside ? Beside->InOrder(I, Other) : Error::success();
  };
  NameSet Excluded;
  for (const project::Job &Current : Files.Jobs)
    Excluded.insert(Current.Options.Excluded.begin(),
                    Current.Options.Excluded.end());
  std::string Key =
      project::toBytes(EveryClass, Excluded, Beside ? Beside->Key : "");
  project::Linking Programs;
  Expected<project::Survey> Read = project::translateFiles(
      Files, Programs, project::Inspector{Take, Add, Key});
  if (!Read)
    return Read.takeError();
  project::printFailures(Read->Failures);
  Result.Classes.dropUndefined();
  Result.Read = std::move(*Read);
  Result.Programs = Programs.finish();
  return Result;
}

ExitCode withStudy(const project::Project &Files, bool EveryClass,
                   function_ref<ExitCode(Study &)> Use) {
  Expected<Study> Known = study(Files, EveryClass);
  if (!Known)
    return report::giveUp(Known.takeError());
  if (!Known->Read.Files)
    return Known->Read.Failures.empty()
               ? report::giveUp("every file is left out")
               : ExitCode::CouldNotRun;
  ExitCode Result = Use(*Known);
  return Known->Read.Failures.empty() ? Result : ExitCode::CouldNotRun;
}

} // namespace confine::infer
