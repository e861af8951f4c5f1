//===- Database.cpp - Reading a compile database --------------------------===//

#include "Database.h"
#include "CompileFlags.h"
#include "Compiler.h"
#include "PrecompiledHeaders.h"
#include "confine/Report/Paths.h"
#include "confine/Report/TextFile.h"
#include "clang/Tooling/JSONCompilationDatabase.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/VirtualFileSystem.h"

using namespace llvm;
using namespace clang::tooling;
using confine::report::failure;

namespace confine::project {
namespace {

class WithoutLaunchers : public CompilationDatabase {
public:
  explicit WithoutLaunchers(std::unique_ptr<CompilationDatabase> Base)
      : Base(std::move(Base)) {}

  std::vector<std::string> getAllFiles() const override {
    return Base->getAllFiles();
  }
  std::vector<CompileCommand> getAllCompileCommands() const override {
    return strip(Base->getAllCompileCommands());
  }
  std::vector<CompileCommand>
  getCompileCommands(StringRef File) const override {
    return strip(Base->getCompileCommands(File));
  }

private:
  static std::vector<CompileCommand> strip(std::vector<CompileCommand> All) {
    for (CompileCommand &Compile : All)
      dropLaunchers(Compile);
    return All;
  }

  std::unique_ptr<CompilationDatabase> Base;
};

} // namespace

/// The result may refer to \p Text.
static Expected<std::unique_ptr<CompilationDatabase>>
parseDatabase(const std::string &Path, std::string &Text) {
  // Clang reads the file as YAML, and would take a truncated one for whole.
  if (Error Problem = report::parseJson(Text).takeError())
    return failure(Path + ": " + toString(std::move(Problem)));
  std::replace(Text.begin(), Text.end(), '\t', ' ');
  std::string Problem;
  std::unique_ptr<CompilationDatabase> Database =
      JSONCompilationDatabase::loadFromBuffer(
          Text, Problem, JSONCommandLineSyntax::AutoDetect);
  if (!Database)
    return failure(Path + ": " + Problem);
  for (const CompileCommand &Compile : Database->getAllCompileCommands())
    if (Compile.CommandLine.empty())
      return failure(Path + ": '" + Compile.Filename + "' has no command");
  return inferTargetAndDriverMode(expandResponseFiles(
      std::make_unique<WithoutLaunchers>(std::move(Database)),
      vfs::getRealFileSystem()));
}

Expected<std::vector<CompileCommand>>
readDatabase(const std::string &Path, ArrayRef<std::string> Files) {
  if (!sys::fs::exists(Path))
    return failure(
        "there is no '" + Path +
        "'; CMake writes one with -DCMAKE_EXPORT_COMPILE_COMMANDS=ON");
  Expected<std::string> Text = report::readText(Path, report::DatabaseFile);
  if (!Text)
    return Text.takeError();
  std::unique_ptr<CompilationDatabase> Database;
  if (Error Problem = parseDatabase(Path, *Text).moveInto(Database))
    return Problem;
  std::vector<CompileCommand> All = Database->getAllCompileCommands();
  PrecompiledHeaders Headers(All);

  std::vector<CompileCommand> Commands;
  if (Files.empty())
    for (CompileCommand &Compile : All)
      if (compilesCxx(Compile) && !PrecompiledHeaders::makesOne(Compile))
        Commands.push_back(std::move(Compile));
  // A header has no command of its own, and borrows that of a similar file.
  Database = inferMissingCompileCommands(std::move(Database));
  for (const std::string &File : Files)
    append_range(Commands,
                 Database->getCompileCommands(report::realPath(".", File)));
  if (Commands.empty())
    return failure(Path + ": there is no command for a C++ file");
  for (CompileCommand &Compile : Commands) {
    Headers.includeAsText(Compile);
    addCompilerDefaults(Compile);
  }
  return Commands;
}

} // namespace confine::project
