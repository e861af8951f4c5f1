//===- PrecompiledHeaders.cpp - Back to the text of a header --------------===//

#include "PrecompiledHeaders.h"
#include "confine/Driver/UserHeaders.h"
#include "confine/Report/Paths.h"
#include "confine/Report/TextFile.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

using namespace llvm;
using clang::tooling::CompileCommand;
using confine::report::realPath;

namespace confine::project {

/// qmake writes `app.gch/c++`, in a folder with one file for each language.
static bool isPrecompiled(StringRef Path) {
  return sys::path::extension(Path) == ".gch" ||
         sys::path::extension(Path) == ".pch" ||
         sys::path::extension(sys::path::parent_path(Path)) == ".gch";
}

static StringRef outputOf(const CompileCommand &Command) {
  auto Flag = find(Command.CommandLine, "-o");
  return Command.CommandLine.end() - Flag > 1 ? Flag[1] : Command.Output;
}

bool PrecompiledHeaders::makesOne(const CompileCommand &Command) {
  return isPrecompiled(outputOf(Command));
}

PrecompiledHeaders::PrecompiledHeaders(ArrayRef<CompileCommand> Commands) {
  for (const CompileCommand &Each : Commands)
    if (makesOne(Each))
      Sources[realPath(Each.Directory, outputOf(Each))] =
          realPath(Each.Directory, Each.Filename);
}

/// A database that was recorded from a partial build lacks the header's
/// command.
void PrecompiledHeaders::readMakefile(StringRef Folder) {
  if (!FoldersRead.insert(Folder).second)
    return;
  Expected<std::string> Text =
      report::readText((Folder + "/Makefile").str(), report::Makefile);
  if (!Text)
    return consumeError(Text.takeError());
  for (StringRef Rest = *Text; !Rest.empty(); Rest = Rest.split('\n').second) {
    auto [Target, Inputs] = Rest.split('\n').first.split(": ");
    if (!Inputs.empty() && isPrecompiled(Target))
      Sources.emplace(realPath(Folder, Target),
                      realPath(Folder, Inputs.ltrim().split(' ').first));
  }
}

std::string PrecompiledHeaders::sourceOf(StringRef Folder,
                                         StringRef Precompiled) {
  auto Known = Sources.find(realPath(Folder, Precompiled));
  return Known == Sources.end() ? "" : Known->second;
}

/// GCC looks for NAME.gch wherever it looks for NAME, which need not be there.
/// With qmake, NAME is the program that is being built.
std::string PrecompiledHeaders::sourceOfInclude(const CompileCommand &Command,
                                                StringRef Name) {
  std::vector<std::string> Folders = {Command.Directory};
  StringRef Previous;
  for (StringRef Arg : Command.CommandLine)
    if (std::exchange(Previous, Arg) == "-I" || Arg.consume_front("-I"))
      Folders.push_back(realPath(Command.Directory, Arg));
  for (const std::string &Folder : Folders) {
    for (const char *Suffix : {".gch", ".gch/c++", ".pch"})
      if (std::string Source = sourceOf(Folder, (Name + Suffix).str());
          !Source.empty())
        return Source;
    if (sys::fs::is_regular_file(realPath(Folder, Name)))
      break;
  }
  return Name.str();
}

void PrecompiledHeaders::includeAsText(CompileCommand &Command) {
  const std::vector<std::string> &Old = Command.CommandLine;
  std::vector<std::string> New;
  StringSet<> Included;
  std::string Unknown;
  for (size_t I = 0; I != Old.size(); ++I) {
    // With -Xclang before both, the flag and its value are four arguments.
    size_t Step = Old[I] == "-Xclang" ? 2 : 1;
    size_t Last = I + 2 * Step - 1;
    StringRef Flag = Last < Old.size() ? StringRef(Old[Last - Step]) : "";
    if (Flag != "-include" && Flag != "-include-pch") {
      New.push_back(Old[I]);
      continue;
    }
    I = Last;
    StringRef Name = Old[Last];
    // CMake includes the text as well, and precompiles an empty source.
    if (driver::isCMakePrecompiled(Name)) {
      if (Flag == "-include")
        New.insert(New.end(), {"-include", Name.str()});
      continue;
    }
    readMakefile(Command.Directory);
    std::string Source = Flag == "-include" ? sourceOfInclude(Command, Name)
                                            : sourceOf(Command.Directory, Name);
    StringRef Beside = Name.rsplit('.').first;
    if (Source.empty() && Beside != Name &&
        sys::fs::is_regular_file(realPath(Command.Directory, Beside)))
      Source = Beside.str();
    // A header that is named twice may have no guard.
    if (Source.empty())
      Unknown = Name.str();
    else if (Included.insert(realPath(Command.Directory, Source)).second)
      New.insert(New.end(), {"-include", Source});
  }
  // With nothing in its place, it is better read than left out.
  if (!Unknown.empty() && Included.empty())
    New.insert(find(New, "--"), {"-include-pch", Unknown});
  Command.CommandLine = std::move(New);
}

} // namespace confine::project
