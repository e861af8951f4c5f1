//===- Project.cpp - Which files to read, and how -------------------------===//

#include "confine/Project/Project.h"
#include "CompileFlags.h"
#include "confine/Driver/ConfigFile.h"
#include "confine/Project/BuildInfo.h"
#include "confine/Report/TextFile.h"
#include "clang/Tooling/JSONCompilationDatabase.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/JSON.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/VirtualFileSystem.h"

using namespace llvm;
using namespace clang::tooling;
using confine::report::failure;

namespace confine::project {

static std::string realPath(StringRef Folder, StringRef Path) {
  std::string Joined =
      sys::path::is_absolute(Path) ? Path.str() : (Folder + "/" + Path).str();
  SmallString<256> Real;
  return sys::fs::real_path(Joined, Real) ? Joined : Real.str().str();
}

std::string displayPath(StringRef Folder, StringRef Path) {
  std::string Real = realPath(Folder, Path);
  StringRef Shown = Real;
  Shown.consume_front(realPath(".", ".") + "/");
  return Shown.str();
}

/// The commands in the database at \p Path for \p Files, or else all for C++.
static Expected<std::vector<CompileCommand>>
readDatabase(std::string Path, ArrayRef<std::string> Files) {
  if (sys::fs::is_directory(Path))
    Path += "/compile_commands.json";
  if (!sys::fs::exists(Path))
    return failure(
        "there is no '" + Path +
        "'; CMake writes one with -DCMAKE_EXPORT_COMPILE_COMMANDS=ON");
  Expected<std::string> Text = report::readText(Path);
  if (!Text)
    return Text.takeError();
  // Clang reads the file as YAML, and would take a truncated one for whole.
  if (Error Problem = json::parse(*Text).takeError())
    return failure(Path + ": invalid JSON at " + toString(std::move(Problem)));
  std::replace(Text->begin(), Text->end(), '\t', ' ');
  std::string Problem;
  std::unique_ptr<CompilationDatabase> Database =
      JSONCompilationDatabase::loadFromBuffer(
          *Text, Problem, JSONCommandLineSyntax::AutoDetect);
  if (!Database)
    return failure(Path + ": " + Problem);
  for (const CompileCommand &Compile : Database->getAllCompileCommands())
    if (Compile.CommandLine.empty())
      return failure(Path + ": '" + Compile.Filename + "' has no command");
  Database = inferTargetAndDriverMode(
      expandResponseFiles(std::move(Database), vfs::getRealFileSystem()));

  std::vector<CompileCommand> Commands;
  if (Files.empty())
    copy_if(Database->getAllCompileCommands(), std::back_inserter(Commands),
            compilesCxx);
  // A header has no command of its own, and borrows that of a similar file.
  Database = inferMissingCompileCommands(std::move(Database));
  for (const std::string &File : Files)
    append_range(Commands, Database->getCompileCommands(realPath(".", File)));
  if (Commands.empty())
    return failure(Path + ": there is no command for a C++ file");
  return Commands;
}

static Expected<std::vector<CompileCommand>> commands(const Request &Asked) {
  const std::vector<std::string> &Flags = Asked.CompilerFlags;
  if (!Asked.Build.empty()) {
    Expected<std::vector<CompileCommand>> Commands =
        readDatabase(Asked.Build, Asked.Files);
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
  }
  return Commands;
}

Expected<Project> load(const Request &Asked) {
  Project Result;
  Result.FromDatabase = !Asked.Build.empty();
  Result.Whole = Result.FromDatabase && Asked.Files.empty();
  Result.Threads = Asked.Threads;
  Expected<driver::Options> Own = driver::resolveOptions(Asked.Settings, "");
  if (!Own)
    return Own.takeError();
  Result.Given = std::move(*Own);

  Expected<std::vector<CompileCommand>> Commands = commands(Asked);
  if (!Commands)
    return Commands.takeError();
  for (CompileCommand &Compile : *Commands) {
    std::vector<driver::Setting> Settings = pluginSettings(Compile);
    append_range(Settings, Asked.Settings);
    std::string File = displayPath(Compile.Directory, Compile.Filename);
    Expected<driver::Options> Options = driver::resolveOptions(Settings, File);
    if (!Options)
      return Options.takeError();
    uint64_t Size = 0;
    if (sys::fs::file_size(File, Size))
      Size = 0;
    Result.Jobs.push_back(
        {File, std::move(Compile), std::move(*Options), Size});
  }
  Result.Several = Result.Jobs.size() > 1;
  stable_sort(Result.Jobs,
              [](const Job &A, const Job &B) { return A.File < B.File; });
  return Result;
}

} // namespace confine::project
