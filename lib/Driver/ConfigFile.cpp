//===- ConfigFile.cpp - Finding and reading .confine.yaml -----------------===//

#include "confine/Driver/ConfigFile.h"
#include "confine/Report/TextFile.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/SourceMgr.h"
#include "llvm/Support/YAMLParser.h"

using namespace llvm;

namespace confine::driver {
namespace {

std::string replaceAll(StringRef Text, StringRef From, StringRef To) {
  SmallVector<StringRef> Pieces;
  Text.split(Pieces, From);
  return join(Pieces, To);
}

/// People write `owner: *` and `owner: [ns::List]` without quotes. YAML takes
/// the first for an alias, and LLVM 14 refuses the second, so the parser gets
/// to see private-use characters in their place.
constexpr std::pair<StringLiteral, StringLiteral> Disguises[] = {
    {"*", "\xEE\x80\x80"}, {"::", "\xEE\x80\x81"}};

/// Stops at the first problem. That also bounds the nesting: the parser is
/// lazy, and recurses only to skip what follows.
class ConfigReader {
public:
  explicit ConfigReader(StringRef Path) : Path(Path) {
    Sources.setDiagHandler(
        [](const SMDiagnostic &Problem, void *Self) {
          static_cast<ConfigReader *>(Self)->fail(
              Problem.getLineNo(), "invalid YAML: " + Problem.getMessage());
        },
        this);
  }

  Error read(std::string Text) {
    Text = replaceAll(Text, "\t", "  ");
    for (auto [Real, Disguise] : Disguises)
      Text = replaceAll(Text, Real, Disguise);
    yaml::Stream Input(Text, Sources);
    for (yaml::Document &Document : Input) {
      yaml::Node *Root = Document.getRoot();
      if (auto *Map = dyn_cast_or_null<yaml::MappingNode>(Root)) {
        for (yaml::KeyValueNode &Pair : *Map)
          if (!readPair(Pair))
            break;
      } else if (Root && !isa<yaml::NullNode>(Root)) {
        fail(*Root, "expected 'key: value', as in 'owner: ns::List'");
      }
      if (!FirstProblem.empty())
        break;
    }
    return FirstProblem.empty() ? Error::success()
                                : report::failure(FirstProblem);
  }

  /// The keys other than `inherit`, all valid.
  std::vector<Setting> Settings;
  bool Inherits = false;

private:
  void fail(unsigned Line, const Twine &Text) {
    if (FirstProblem.empty())
      FirstProblem = (Path + ":" + Twine(Line) + ": " + Text).str();
  }
  void fail(const yaml::Node &At, const Twine &Text) {
    SMLoc Start = At.getSourceRange().Start;
    fail(Sources.FindBufferContainingLoc(Start) ? Sources.FindLineNumber(Start)
                                                : 1,
         Text);
  }

  std::string scalar(yaml::Node &Node) {
    SmallString<64> Storage;
    std::string Text;
    if (auto *Plain = dyn_cast<yaml::ScalarNode>(&Node))
      Text = Plain->getValue(Storage).trim().str();
    else if (auto *Block = dyn_cast<yaml::BlockScalarNode>(&Node))
      Text = Block->getValue().trim().str();
    else
      fail(Node, "expected a word or a list of words");
    for (auto [Real, Disguise] : Disguises)
      Text = replaceAll(Text, Disguise, Real);
    return Text;
  }

  bool apply(Setting S, const yaml::Node &At) {
    S.Folder = sys::path::parent_path(Path).str();
    if (S.Key == "config")
      fail(At, "'config' cannot be set from within the file");
    else if (Error Problem = S.Key == "inherit" ? applySwitch(S, Inherits)
                                                : Options().apply(S))
      fail(At, toString(std::move(Problem)));
    else if (S.Key != "inherit")
      Settings.push_back(std::move(S));
    return FirstProblem.empty();
  }

  bool readPair(yaml::KeyValueNode &Pair) {
    yaml::Node *KeyNode = Pair.getKey();
    std::string Key = KeyNode ? scalar(*KeyNode) : "";
    yaml::Node *Value =
        KeyNode && FirstProblem.empty() ? Pair.getValue() : nullptr;
    if (!Value)
      return FirstProblem.empty();
    std::vector<StringRef> Keys = optionKeys();
    Keys.emplace_back("inherit");
    if (!is_contained(Keys, Key)) {
      fail(*KeyNode, toString(unknownWord("option", Key, Keys)));
      return false;
    }
    if (isa<yaml::NullNode>(Value))
      return apply({Key, ""}, *KeyNode);
    auto *List = dyn_cast<yaml::SequenceNode>(Value);
    if (!List)
      return apply({Key, scalar(*Value)}, *Value);
    for (yaml::Node &Item : *List)
      if (!apply({Key, scalar(Item)}, Item))
        return false;
    return true;
  }

  StringRef Path;
  SourceMgr Sources;
  std::string FirstProblem;
};

} // namespace

static std::string folderOf(StringRef File) {
  SmallString<256> Absolute(File);
  if (sys::fs::make_absolute(Absolute))
    return "";
  sys::path::remove_dots(Absolute, /*remove_dot_dot=*/true);
  return sys::path::parent_path(Absolute).str();
}

/// The nearest .confine.yaml in or above \p Folder, or "".
static Expected<std::string> findConfigFile(StringRef Folder) {
  for (; !Folder.empty(); Folder = sys::path::parent_path(Folder)) {
    std::string Prefix = Folder.rtrim('/').str() + "/";
    if (sys::fs::exists(Prefix + ".confine.yaml"))
      return Prefix + ".confine.yaml";
    for (const char *Name : {".confine.yml", ".confine.yaml.txt",
                             ".confine.YAML", ".Confine.yaml"})
      if (sys::fs::exists(Prefix + Name))
        return report::failure("'" + Prefix + Name +
                               "' is not read; rename it to '.confine.yaml'");
  }
  return "";
}

/// Applies the keys of the file at \p Path, after those that it inherits. An
/// error names the line.
static Error readConfigFile(const std::string &Path, Options &Result) {
  Expected<std::string> Text = report::readText(Path, report::ConfigFile);
  if (!Text)
    return Text.takeError();
  ConfigReader Reader(Path);
  if (Error Problem = Reader.read(std::move(*Text)))
    return Problem;
  if (Reader.Inherits) {
    std::string Folder = folderOf(Path);
    Expected<std::string> Above =
        findConfigFile(sys::path::filename(Path) == ".confine.yaml"
                           ? sys::path::parent_path(Folder)
                           : StringRef(Folder));
    if (!Above)
      return Above.takeError();
    if (!Above->empty())
      if (Error Problem = readConfigFile(*Above, Result))
        return Problem;
  }
  for (const Setting &S : Reader.Settings)
    if (Error Problem = Result.apply(S))
      return Problem;
  Result.Configs.push_back({Path, Result.Names.size()});
  return Error::success();
}

Expected<Options> resolveOptions(ArrayRef<Setting> Given,
                                 StringRef SourceFile) {
  Options Result;
  for (const Setting &S : Given)
    if (S.Key == "config")
      Result.Config = S.Value;
  if (Result.Config.empty() && !SourceFile.empty())
    if (Error Problem =
            findConfigFile(folderOf(SourceFile)).moveInto(Result.Config))
      return Problem;
  if (!Result.Config.empty())
    if (Error Problem = readConfigFile(Result.Config, Result))
      return Problem;
  Result.NamesFromConfig = Result.Names.size();
  for (const Setting &S : Given)
    if (Error Problem = Result.apply(S))
      return Problem;
  return Result;
}

} // namespace confine::driver
