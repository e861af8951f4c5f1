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

class ConfigReader {
public:
  ConfigReader(StringRef Path, Options &Result) : Path(Path), Result(Result) {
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
          readPair(Pair);
      } else if (Root && !isa<yaml::NullNode>(Root)) {
        fail(*Root, "expected 'key: value', as in 'owner: ns::List'");
      }
    }
    return FirstProblem.empty() ? Error::success()
                                : report::failure(FirstProblem);
  }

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

  void apply(const Setting &S, const yaml::Node &At) {
    if (S.Key == "config")
      fail(At, "'config' cannot be set from within the file");
    else if (Error Problem = Result.apply(S))
      fail(At, toString(std::move(Problem)));
  }

  void readPair(yaml::KeyValueNode &Pair) {
    yaml::Node *KeyNode = Pair.getKey();
    yaml::Node *Value = Pair.getValue();
    if (!KeyNode || !Value)
      return;
    std::string Key = scalar(*KeyNode);
    if (!is_contained(optionKeys(), Key) || isa<yaml::NullNode>(Value)) {
      apply({Key, ""}, *KeyNode);
    } else if (auto *List = dyn_cast<yaml::SequenceNode>(Value)) {
      for (yaml::Node &Item : *List)
        apply({Key, scalar(Item)}, Item);
    } else {
      apply({Key, scalar(*Value)}, *Value);
    }
  }

  StringRef Path;
  Options &Result;
  SourceMgr Sources;
  std::string FirstProblem;
};

} // namespace

/// The nearest .confine.yaml in or above the folder of \p SourceFile, or "".
static std::string findConfigFile(StringRef SourceFile) {
  SmallString<256> Absolute(SourceFile);
  if (sys::fs::make_absolute(Absolute))
    return "";
  sys::path::remove_dots(Absolute, /*remove_dot_dot=*/true);
  for (StringRef Folder = sys::path::parent_path(Absolute); !Folder.empty();
       Folder = sys::path::parent_path(Folder)) {
    SmallString<256> Candidate(Folder);
    sys::path::append(Candidate, ".confine.yaml");
    if (sys::fs::exists(Candidate))
      return Candidate.str().str();
  }
  return "";
}

/// Applies the keys of the file at \p Path. An error names the line.
static Error readConfigFile(StringRef Path, Options &Result) {
  Expected<std::string> Text = report::readText(Path);
  if (!Text)
    return Text.takeError();
  return ConfigReader(Path, Result).read(std::move(*Text));
}

Expected<Options> resolveOptions(ArrayRef<Setting> Given,
                                 StringRef SourceFile) {
  Options Result;
  for (const Setting &S : Given)
    if (S.Key == "config")
      Result.Config = S.Value;
  if (Result.Config.empty() && !SourceFile.empty())
    Result.Config = findConfigFile(SourceFile);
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
