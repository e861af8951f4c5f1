//===- Compiler.cpp - The compiler that a command runs --------------------===//

#include "Compiler.h"
#include "CompileFlags.h"
#include "confine/Report/Paths.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/Program.h"

using namespace llvm;
using clang::tooling::CompileCommand;

namespace confine::project {
namespace {

/// What a name such as `x86_64-linux-gnu-g++-12` tells.
struct CompilerName {
  enum : uint8_t { None, Generic, Gcc, Clang } Family = None;
  /// Zero if the name has none.
  unsigned Major = 0;

  explicit CompilerName(StringRef Path) {
    StringRef Name = sys::path::filename(Path);
    Name.consume_back(".exe");
    SmallVector<StringRef> Words;
    Name.split(Words, '-');
    for (StringRef Word : Words) {
      if (Word == "g++" || Word == "gcc")
        Family = Gcc;
      else if (Word == "clang++" || Word == "clang")
        Family = Clang;
      else if (Word == "c++" || Word == "cc")
        Family = Generic;
      else if (Family != None && !Major && Word.consumeInteger(10, Major))
        Major = 0;
    }
  }
};

} // namespace

void dropLaunchers(CompileCommand &Command) {
  std::vector<std::string> &Args = Command.CommandLine;
  // After one of these, `c++` is a language or a folder.
  const StringRef CompilerFlags[] = {"-x", "-o", "-I", "-isystem", "-include"};
  for (auto Arg = Args.begin();
       Arg != Args.end() && !is_contained(CompilerFlags, *Arg); ++Arg) {
    StringRef Word = *Arg;
    if (Word.take_front() != "-" && !Word.contains('=') &&
        sys::path::filename(Word) != sys::path::filename(Command.Filename) &&
        CompilerName(Word).Family != CompilerName::None) {
      Args.erase(Args.begin(), Arg);
      return;
    }
  }
}

/// `c++` and `g++` are links to a file whose name tells more.
static CompilerName identify(const CompileCommand &Command) {
  std::string Path = Command.CommandLine.front();
  CompilerName Written(Path);
  if (Written.Major)
    return Written;
  if (ErrorOr<std::string> Found = sys::findProgramByName(Path))
    Path = *Found;
  Path = report::realPath(Command.Directory, Path);
  CompilerName Real(Path);
  // Debian keeps Clang in /usr/lib/llvm-14/bin.
  StringRef Version = StringRef(Path).split("/llvm-").second;
  if (Real.Family == CompilerName::Clang && !Real.Major &&
      Version.consumeInteger(10, Real.Major))
    Real.Major = 0;
  return Real.Family == CompilerName::None ? Written : Real;
}

void addCompilerDefaults(CompileCommand &Command) {
  CompilerName Name = identify(Command);
  if (Name.Family == CompilerName::None || !compilesCxx(Command))
    return;
  bool IsClang = Name.Family == CompilerName::Clang;
  const char *Standard = "-std=gnu++17";
  if (Name.Major && Name.Major < (IsClang ? 16 : 11))
    Standard = "-std=gnu++14";
  else if (!IsClang && Name.Major >= 16)
    Standard = "-std=gnu++20";
  // The command's own flags come later, and so win.
  std::vector<std::string> &Args = Command.CommandLine;
  Args.insert(Args.begin() + 1, Standard);
  if (!IsClang)
    Args.insert(Args.begin() + 1, "-fsized-deallocation");
}

} // namespace confine::project
