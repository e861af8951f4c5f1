//===- Overwrite.cpp - The files that no output may replace ---------------===//

#include "Overwrite.h"
#include "confine/Driver/Options.h"
#include "confine/Report/Paths.h"
#include "confine/Report/TextFile.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/MemoryBuffer.h"
#include "llvm/Support/Path.h"

using namespace llvm;

namespace confine::project {

static constexpr StringRef Source = "a source file";
static constexpr StringRef Header = "a header";
static constexpr StringRef Config = "a configuration";
static constexpr StringRef Database = "a compile database";
static constexpr StringRef Baseline = "a baseline";

static bool isAmong(StringRef Word, StringRef Words) {
  return !Word.empty() && Words.contains((" " + Word + " ").str());
}

static StringRef kindByName(StringRef Path) {
  std::string Name = sys::path::filename(Path).lower();
  StringRef Extension = StringRef(Name).rsplit('.').second;
  if (isAmong(Extension,
              " c cc cp cpp cxx c++ cppm ccm cxxm ixx cu m mm i ii "))
    return Source;
  if (isAmong(Extension,
              " h hh hp hpp hxx h++ cuh inc inl ipp tcc tpp txx def "))
    return Header;
  if (isAmong(Extension, " yaml yml clang-tidy clangd clang-format cmake ") ||
      isAmong(Name, " cmakelists.txt meson.build makefile "))
    return Config;
  return isAmong(Name, " compile_commands.json compile_flags.txt ")
             ? Database
             : StringRef();
}

static StringRef kindByContent(StringRef Path) {
  constexpr uint64_t Enough = 1 << 16;
  uint64_t Size = 0;
  if (sys::fs::file_size(Path, Size))
    return "";
  auto Buffer = MemoryBuffer::getFileSlice(Path, std::min(Size, Enough), 0);
  StringRef Text = Buffer ? (*Buffer)->getBuffer() : "";
  Text.consume_front("\xEF\xBB\xBF");
  Text = Text.ltrim();
  if (Text.consume_front("# confine baseline"))
    return Baseline;
  if (Text.take_front() == "[" && Text.contains("\"directory\""))
    return Database;
  for (;; Text = Text.ltrim())
    if (Text.consume_front("//") || Text.consume_front("# "))
      Text = Text.split('\n').second;
    else if (Text.consume_front("/*"))
      Text = Text.split("*/").second;
    else
      break;
  StringRef Word = Text.take_until(
      [](char C) { return StringRef(" \t\r\n<\"").contains(C); });
  if (isAmong(Word, " #include #pragma #if #ifdef #ifndef #define "))
    return Header;
  bool IsKey = Word.consume_back(":") &&
               (Word == "inherit" || is_contained(driver::optionKeys(), Word));
  return IsKey ? Config : StringRef();
}

static Error checkOverwrite(const std::string &Path, bool IsBaseline,
                            ArrayRef<std::string> Inputs) {
  if (Path == "-" || !sys::fs::is_regular_file(Path))
    return Error::success();
  StringRef Kind = kindByContent(Path);
  if (IsBaseline && Kind == Baseline)
    return Error::success();
  // A link is followed, so the name of its target counts too.
  for (const std::string &Name : {Path, report::realPath(".", Path)})
    if (!kindByName(Name).empty())
      Kind = kindByName(Name);
  auto IsSame = [&](StringRef Input) {
    return sys::fs::equivalent(Input, Path);
  };
  if (Kind.empty() && any_of(Inputs, IsSame))
    Kind = "an input of this run";
  if (Kind.empty())
    return Error::success();
  return report::failure(Twine(IsBaseline ? "--write-baseline" : "-o") +
                         " would replace '" + Path + "', which is " + Kind +
                         "; name another file");
}

Error checkOverwrites(const OutputOptions &Output,
                      ArrayRef<std::string> Inputs) {
  if (!Output.File.empty() && Output.File != "-" &&
      (!sys::fs::exists(Output.File) ||
       sys::fs::is_regular_file(Output.File)) &&
      report::realPath(".", Output.File) ==
          report::realPath(".", Output.NewBaseline))
    return report::failure("-o and --write-baseline both name '" + Output.File +
                           "'");
  if (Error Problem = checkOverwrite(Output.File, /*IsBaseline=*/false, Inputs))
    return Problem;
  return checkOverwrite(Output.NewBaseline, /*IsBaseline=*/true, Inputs);
}

} // namespace confine::project
