//===- CompileFlags.cpp - From a build's command to one that parses -------===//

#include "CompileFlags.h"
#include "confine/Driver/Directives.h"
#include "confine/Project/BuildInfo.h"
#include "confine/Report/TextFile.h"
#include "clang/Basic/Version.h"
#include "clang/Driver/Types.h"
#include "clang/Tooling/ArgumentsAdjusters.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"
#include <dlfcn.h>

using namespace llvm;
using clang::tooling::CompileCommand;

namespace confine::project {

bool compilesCxx(const CompileCommand &Command) {
  namespace types = clang::driver::types;
  types::ID Type = types::lookupTypeForExtension(
      sys::path::extension(Command.Filename).substr(1));
  if (Type != types::TY_C && Type != types::TY_INVALID)
    return types::isCXX(Type);
  return any_of(Command.CommandLine, [](StringRef Arg) {
    return Arg == "--driver-mode=g++" || Arg == "c++" || Arg == "-xc++";
  });
}

std::vector<driver::Setting> pluginSettings(const CompileCommand &Command) {
  std::vector<std::string> Warnings;
  for (StringRef Arg : Command.CommandLine)
    if (Arg.consume_front("-W"))
      Warnings.push_back(Arg.str());
  std::vector<driver::Setting> Settings = driver::warningSettings(Warnings);
  for (StringRef Arg : Command.CommandLine) {
    if (!Arg.consume_front("-fplugin-arg-confine-"))
      continue;
    driver::Setting S = driver::Setting::parse(Arg);
    if (S.Key == "config" && sys::path::is_relative(S.Value))
      S.Value = Command.Directory + "/" + S.Value;
    S.Folder = Command.Directory;
    Settings.push_back(std::move(S));
  }
  return Settings;
}

Expected<std::string> findResourceFolder() {
  // The headers belong to the Clang library in use, so look beside it first.
  std::vector<std::string> Candidates;
  Dl_info Library;
  SmallString<128> Path;
  if (dladdr(reinterpret_cast<void *>(&clang::getClangFullVersion), &Library) &&
      !sys::fs::real_path(Library.dli_fname, Path))
    for (const std::string &Name : {std::to_string(CLANG_VERSION_MAJOR),
                                    std::string(CLANG_VERSION_STRING)})
      Candidates.push_back(
          (sys::path::parent_path(Path) + "/clang/" + Name).str());
  Candidates.emplace_back(ResourceFolder);
  for (const std::string &Folder : Candidates)
    if (sys::fs::exists(Folder + "/include/stddef.h"))
      return Folder;
  return report::failure(Twine("Clang's built-in headers are not in ") +
                         ResourceFolder + "; install Clang " +
                         Twine(CLANG_VERSION_MAJOR));
}

/// Clang 14 knows the latest standards by their draft names only.
static std::string portableStandard(StringRef Arg) {
  if (Arg.consume_back("++23"))
    return Arg.str() + "++2b";
  return Arg.str();
}

/// Leaves out the flags that name a file for Clang's driver to write, or that
/// Clang's own adjusters would cut in half. The compiler's outputs are switched
/// off later, however the command asks for them.
static std::vector<std::string>
withoutDriverOutputs(ArrayRef<std::string> Args) {
  const StringRef WithFile[] = {"-MJ",
                                "-MT",
                                "-dependency-file",
                                "-gen-cdb-fragment-path",
                                "--serialize-diagnostics",
                                "-serialize-diagnostics",
                                "-serialize-diagnostic-file",
                                "-diagnostic-log-file"};
  std::vector<std::string> Kept;
  for (size_t I = 0; I < Args.size(); ++I)
    if (Args[I] == "-Xclang" && I + 1 < Args.size() &&
        is_contained(WithFile, Args[I + 1]))
      I += 3;
    else if (is_contained(WithFile, Args[I]))
      ++I;
    else
      Kept.push_back(Args[I]);
  return Kept;
}

/// Whether \p Flag, which lacks its `=VALUE`, can only get in the way.
static bool isUnwanted(StringRef Flag) {
  // With modules, Clang would write to their cache.
  const StringRef Whole[] = {"-Werror",      "-mtune",       "-pedantic-errors",
                             "-fmodules",    "--save-temps", "-save-temps",
                             "--save-stats", "-save-stats",  "-fthinlto-index"};
  return is_contained(Whole, Flag) || Flag.consume_front("-fplugin") ||
         Flag.consume_front("-fprofile-") ||
         Flag.consume_front("-fauto-profile");
}

std::vector<std::string> parseOnly(const CompileCommand &Command,
                                   StringRef Resources) {
  using namespace clang::tooling;
  std::vector<std::string> Args = withoutDriverOutputs(Command.CommandLine);
  for (const ArgumentsAdjuster &Adjust :
       {getClangStripOutputAdjuster(), getClangStripDependencyFileAdjuster(),
        getStripPluginsAdjuster(), getClangSyntaxOnlyAdjuster()})
    Args = Adjust(Args, Command.Filename);

  std::vector<std::string> Result = {Args.front(),
                                     ("-resource-dir=" + Resources).str(),
                                     "-Wno-everything",
                                     "-w",
                                     "-fno-caret-diagnostics",
                                     "-fno-sanitize-ignorelist"};
  for (size_t I = 1; I < Args.size(); ++I) {
    StringRef Arg = Args[I];
    StringRef Next = I + 1 < Args.size() ? StringRef(Args[I + 1]) : "";
    StringRef Flag = Arg.split('=').first;
    if (Arg == "-Xclang" && !Next.empty()) {
      Result.insert(Result.end(), {"-Xclang", Args[++I]});
    } else if (Arg == "-include" && !Next.empty()) {
      // The driver would take a precompiled header that lies beside it.
      Result.insert(Result.end(),
                    {"-Xclang", "-include", "-Xclang", Args[++I]});
    } else if (Flag == "-std") {
      Result.push_back(portableStandard(Arg));
    } else if (Flag == "-flto") {
      // Other flags need it, but Clang lacks some of GCC's values.
      Result.push_back(Flag.str());
    } else if (!isUnwanted(Flag)) {
      Result.push_back(Arg.str());
    }
  }
  return Result;
}

} // namespace confine::project
