//===- CompileFlags.cpp - From a build's command to one that parses -------===//

#include "CompileFlags.h"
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
  std::vector<driver::Setting> Settings;
  for (StringRef Arg : Command.CommandLine) {
    if (!Arg.consume_front("-fplugin-arg-confine-"))
      continue;
    driver::Setting S = driver::Setting::parse(Arg);
    if (S.Key == "config" && sys::path::is_relative(S.Value))
      S.Value = Command.Directory + "/" + S.Value;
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

std::vector<std::string> parseOnly(const CompileCommand &Command,
                                   StringRef Resources) {
  using namespace clang::tooling;
  std::vector<std::string> Args = Command.CommandLine;
  for (const ArgumentsAdjuster &Adjust :
       {getClangStripOutputAdjuster(), getClangStripDependencyFileAdjuster(),
        getStripPluginsAdjuster(), getClangSyntaxOnlyAdjuster()})
    Args = Adjust(Args, Command.Filename);

  std::vector<std::string> Result = {
      Args.front(), ("-resource-dir=" + Resources).str(), "-Wno-everything",
      "-w", "-fno-caret-diagnostics"};
  for (size_t I = 1; I < Args.size(); ++I) {
    StringRef Arg = Args[I];
    StringRef Next = I + 1 < Args.size() ? StringRef(Args[I + 1]) : "";
    StringRef Flag = Arg.split('=').first;
    // A precompiled header may be GCC's, or lack the attributes.
    if (Arg == "-Xclang" && Next == "-include-pch") {
      I += 3;
    } else if (Arg == "-Xclang" && !Next.empty()) {
      Result.insert(Result.end(), {"-Xclang", Args[++I]});
    } else if (Arg == "-include" && !Next.empty()) {
      Result.insert(Result.end(),
                    {"-Xclang", "-include", "-Xclang", Args[++I]});
    } else if (Flag == "-std") {
      Result.push_back(portableStandard(Arg));
    } else if (Flag.take_front(8) != "-fplugin" && Flag != "-Werror" &&
               Flag != "-flto" && Flag != "-mtune" &&
               Flag != "-pedantic-errors") {
      Result.push_back(Arg.str());
    }
  }
  return Result;
}

} // namespace confine::project
