//===- Project.cpp - Which files to read, and how -------------------------===//

#include "confine/Project/Project.h"
#include "CompileFlags.h"
#include "Database.h"
#include "PrecompiledHeaders.h"
#include "confine/Driver/ConfigFile.h"
#include "confine/Driver/UnitySource.h"
#include "confine/Project/BuildInfo.h"
#include "confine/Report/Paths.h"
#include "confine/Report/TextFile.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/MemoryBuffer.h"
#include "llvm/Support/Path.h"

using namespace llvm;
using namespace clang::tooling;
using confine::report::failure;
using confine::report::realPath;

namespace confine::project {

std::string displayPath(StringRef Folder, StringRef Path) {
  std::string Real = realPath(Folder, Path);
  StringRef Shown = Real;
  Shown.consume_front(realPath(".", ".") + "/");
  return Shown.str();
}

std::string Job::baseline() const {
  return Options.Baseline.empty()
             ? ""
             : report::relativePath(Options.Baseline, realPath(".", "."));
}

static Expected<std::vector<CompileCommand>>
commands(const Request &Asked, const std::string &Database) {
  const std::vector<std::string> &Flags = Asked.CompilerFlags;
  if (!Asked.Build.empty()) {
    Expected<std::vector<CompileCommand>> Commands =
        readDatabase(Database, Asked.Files);
    if (Commands)
      for (CompileCommand &Compile : *Commands)
        Compile.CommandLine.insert(find(Compile.CommandLine, "--"),
                                   Flags.begin(), Flags.end());
    return Commands;
  }
  if (Asked.Files.empty())
    return failure("name the files to read, or give -p BUILD_FOLDER");
  std::vector<CompileCommand> Commands;
  for (const std::string &Path : Asked.Files) {
    bool IsC = sys::path::extension(Path) == ".c";
    std::vector<std::string> Args = {std::string(ClangFolder) +
                                     (IsC ? "/clang" : "/clang++")};
    append_range(Args, Flags);
    Args.push_back(Path);
    Commands.emplace_back(realPath(".", "."), Path, std::move(Args), "");
    PrecompiledHeaders({}).includeAsText(Commands.back());
  }
  return Commands;
}

/// \p Compile, for \p Source in place of its own file.
static CompileCommand retarget(CompileCommand Compile, StringRef Source) {
  std::string Old = realPath(Compile.Directory, Compile.Filename);
  Compile.Filename = realPath(".", Source);
  for (std::string &Arg : Compile.CommandLine)
    if (realPath(Compile.Directory, Arg) == Old)
      Arg = Compile.Filename;
  return Compile;
}

/// A unity source takes the options of the files in it. Where those differ, the
/// files are read one by one.
static Error addJobs(const CompileCommand &Compile,
                     ArrayRef<driver::Setting> Settings,
                     std::vector<Job> &Jobs) {
  auto Add = [&](const CompileCommand &Command, const driver::Options &Options,
                 std::vector<std::string> Sources) {
    std::string File = displayPath(Command.Directory, Command.Filename);
    uint64_t Size = 0;
    if (sys::fs::file_size(File, Size))
      Size = 0;
    Jobs.push_back({File, Command, Options, Size, std::move(Sources)});
  };
  std::string Main = realPath(Compile.Directory, Compile.Filename);
  std::vector<std::string> Sources;
  if (sys::fs::is_regular_file(Main))
    if (auto Text = MemoryBuffer::getFile(Main))
      Sources = driver::unitySources(Main, (*Text)->getBuffer());
  if (Sources.empty())
    Sources.push_back(Main);

  std::vector<driver::Options> Options;
  bool Alike = true;
  for (std::string &Source : Sources) {
    Source = displayPath(".", Source);
    if (Error Problem = driver::resolveOptions(Settings, Source)
                            .moveInto(Options.emplace_back()))
      return Problem;
    Alike &= Options.back().Config == Options.front().Config &&
             !Options.back().excludes(Source);
  }
  if (Alike)
    Add(Compile, Options.front(), Sources);
  else
    for (size_t I = 0; I != Sources.size(); ++I)
      if (!Options[I].excludes(Sources[I]))
        Add(retarget(Compile, Sources[I]), Options[I], {Sources[I]});
  return Error::success();
}

Expected<Project> load(const Request &Asked) {
  Project Result;
  Result.FromDatabase = !Asked.Build.empty();
  Result.Whole = Result.FromDatabase && Asked.Files.empty();
  Result.Threads = Asked.Threads;
  Result.Seconds = Asked.Seconds;
  Result.CacheFolder = Asked.CacheFolder;
  Result.Database = Asked.Build;
  if (sys::fs::is_directory(Asked.Build))
    Result.Database += "/compile_commands.json";
  Expected<driver::Options> Own = driver::resolveOptions(Asked.Settings, "");
  if (!Own)
    return Own.takeError();
  Result.Given = std::move(*Own);

  Expected<std::vector<CompileCommand>> Commands =
      commands(Asked, Result.Database);
  if (!Commands)
    return Commands.takeError();
  for (const CompileCommand &Compile : *Commands) {
    std::vector<driver::Setting> Settings = pluginSettings(Compile);
    append_range(Settings, Asked.Settings);
    if (Error Problem = addJobs(Compile, Settings, Result.Jobs))
      return Problem;
  }
  for (Job &Current : Result.Jobs)
    Current.Options.Audit = Asked.Audit;
  Result.Several = Result.Jobs.size() > 1;
  stable_sort(Result.Jobs,
              [](const Job &A, const Job &B) { return A.File < B.File; });
  return Result;
}

} // namespace confine::project
