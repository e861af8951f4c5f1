//===- ConfigWriter.cpp - Adding names to .confine.yaml -------------------===//
//
// LLVM's YAML parser drops comments, so the file is edited as lines of text.
// The result is then read back, to make sure that it says what it should.
//
//===----------------------------------------------------------------------===//

#include "ConfigWriter.h"
#include "confine/Driver/ConfigFile.h"
#include "confine/Report/TextFile.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/ConvertUTF.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/FileUtilities.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/Regex.h"
#include <set>

using namespace llvm;
using confine::report::failure;

namespace confine::infer {

using Lines = std::vector<std::string>;
using NameTable = std::map<lower::Mark, std::set<std::string>>;

static bool isBlank(StringRef Line) {
  return Line.trim().empty() || Line.ltrim().front() == '#';
}

static void addNames(Lines &Text, const std::string &Key,
                     const std::set<std::string> &Names) {
  Regex Pattern("^([\"']?" + Key + "[\"']?[ \t]*:)(.*)$");
  SmallVector<StringRef> Parts;
  size_t At = 0;
  while (At != Text.size() && !Pattern.match(Text[At], &Parts))
    ++At;
  std::string Bullet = "  - ";
  if (At == Text.size()) {
    At = find(Text, "...") - Text.begin();
    Text.insert(Text.begin() + At, Key + ":");
  } else {
    std::string Head = Parts[1].str(), Value = Parts[2].ltrim().str();
    size_t First = At;
    if (isBlank(Value))
      First = std::find_if_not(Text.begin() + At + 1, Text.end(), isBlank) -
              Text.begin();
    StringRef Start = First == At           ? Value
                      : First < Text.size() ? StringRef(Text[First]).ltrim()
                                            : StringRef();
    if (Start.consume_front("[")) {
      Text[First].insert(Text[First].find('[') + 1,
                         join(Names, ", ") +
                             (Start.ltrim().take_front() == "]" ? "" : ", "));
      return;
    }
    if (First == At) {
      Text[At] = Head;
      Text.insert(Text.begin() + ++At, Bullet + Value);
    }
    for (size_t I = At + 1; I != Text.size(); ++I) {
      StringRef Line = Text[I];
      if (Line.ltrim().take_front(2) == "- ") {
        Bullet = Line.take_front(Line.find('-') + 2).str();
        At = I;
      } else if (!isBlank(Line)) {
        break;
      }
    }
  }
  for (const std::string &Name : Names)
    Text.insert(Text.begin() + ++At, Bullet + Name);
}

static NameTable tabulate(const lower::MarkedNames &Names) {
  NameTable Table;
  for (const lower::MarkedName &Name : Names)
    Table[Name.Kind].insert(Name.Pattern);
  return Table;
}

static Expected<lower::MarkedNames> namesIn(StringRef Path) {
  driver::Setting Config{"config", Path.str()};
  Expected<driver::Options> Read = driver::resolveOptions(Config, "");
  if (!Read)
    return Read.takeError();
  // What the file inherits is not its own.
  size_t Files = Read->Configs.size();
  size_t Inherited = Files > 1 ? Read->Configs[Files - 2].NamesEnd : 0;
  return lower::MarkedNames(Read->Names.begin() + Inherited, Read->Names.end());
}

static Error badLayout(StringRef Path) {
  return failure(
      "cannot add to '" + Path +
      "': write it without braces, and start each key at the start of a line");
}

static Error verify(StringRef Path, StringRef Text, const NameTable &Wanted) {
  SmallString<128> Copy;
  if (std::error_code Problem =
          sys::fs::createTemporaryFile("confine", "yaml", Copy))
    return failure("cannot make a temporary file: " + Problem.message());
  FileRemover Remove(Copy);
  if (Error Problem = report::writeText(Copy, Text))
    return Problem;
  Expected<lower::MarkedNames> Names = namesIn(Copy);
  if (Names && tabulate(*Names) == Wanted)
    return Error::success();
  consumeError(Names.takeError());
  return badLayout(Path);
}

static Error addToFile(const std::string &Path, const lower::MarkedNames &Names,
                       Edits &Changes) {
  std::string Old;
  NameTable Known;
  if (sys::fs::exists(Path)) {
    Expected<std::string> Bytes = readBytes(Path);
    if (Bytes && hasUTF16ByteOrderMark({Bytes->data(), Bytes->size()}))
      Bytes = report::readText(Path, report::ConfigFile);
    if (!Bytes)
      return Bytes.takeError();
    Old = std::move(*Bytes);
    Expected<lower::MarkedNames> Present = namesIn(Path);
    if (!Present)
      return Present.takeError();
    Known = tabulate(*Present);
  }
  NameTable Missing;
  for (const lower::MarkedName &Name : Names)
    if (Known[Name.Kind].insert(Name.Pattern).second)
      Missing[Name.Kind].insert(Name.Pattern);
  if (Missing.empty())
    return Error::success();

  StringRef Rest = Old, Break = lineEnding(Old);
  std::string New = Rest.consume_front("\xEF\xBB\xBF") ? "\xEF\xBB\xBF" : "";
  Lines Text;
  for (; !Rest.empty(); Rest = Rest.split(Break).second)
    Text.push_back(Rest.split(Break).first.str());
  // LLVM would take what follows for a second document, but other tools not.
  for (StringRef Line : Text)
    if (!isBlank(Line) && Line.rtrim() != "---") {
      if (StringRef("{ \t").contains(Line.front()))
        return badLayout(Path);
      break;
    }
  for (const auto &[Kind, Patterns] : Missing)
    addNames(Text, lower::markName(Kind), Patterns);
  New += join(Text, Break) + Break.str();
  if (Error Problem = verify(Path, New, Known))
    return Problem;
  Changes[Path] = std::move(New);
  return Error::success();
}

Error addToConfig(const project::Project &Files,
                  const lower::MarkedNames &Names, Edits &Changes) {
  std::set<std::string> Paths;
  std::vector<std::string> Without;
  for (const project::Job &Current : Files.Jobs)
    if (Current.Options.Config.empty())
      Without.push_back(Current.File);
    else
      Paths.insert(project::displayPath(".", Current.Options.Config));
  // The file is looked for upward from each source.
  if (any_of(Without, [](StringRef F) { return sys::path::is_absolute(F); }))
    Paths.insert(commonFolder(Without) + "/.confine.yaml");
  else if (!Without.empty())
    Paths.insert(".confine.yaml");
  for (const std::string &Path : Paths)
    if (Error Problem = addToFile(Path, Names, Changes))
      return Problem;
  return Error::success();
}

} // namespace confine::infer
