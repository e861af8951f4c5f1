//===- Catalog.cpp - The built-in models of libraries ---------------------===//

#include "Catalog.h"
#include "ModelText.h"
#include "llvm/Support/SourceMgr.h"
#include "llvm/Support/YAMLParser.h"

using namespace llvm;

namespace confine::lower {

using ListVisitor =
    function_ref<void(StringRef Section, StringRef Key, StringRef Item)>;

/// No scalar of the models has an escape, so each is a part of their text.
static StringRef textOf(yaml::Node *Scalar) {
  return cast<yaml::ScalarNode>(Scalar)->getRawValue().trim().trim('"');
}

static void forEachItem(yaml::Node *Map, StringRef Section, ListVisitor Visit) {
  for (yaml::KeyValueNode &Pair : *cast<yaml::MappingNode>(Map)) {
    StringRef Key = textOf(Pair.getKey());
    if (auto *List = dyn_cast<yaml::SequenceNode>(Pair.getValue()))
      for (yaml::Node &Item : *List)
        Visit(Section, Key, textOf(&Item));
    else
      forEachItem(Pair.getValue(), Key, Visit);
  }
}

Catalog::Catalog(StringRef Yaml) {
  SourceMgr Sources;
  yaml::Stream Files(Yaml, Sources);
  for (yaml::Document &File : Files)
    forEachItem(File.getRoot(), "",
                [this](StringRef Section, StringRef Key, StringRef Item) {
                  StringRef Name = Item.split('(').first;
                  Entries[Name.substr(Name.rfind(':') + 1)].push_back(
                      {Section, Key, Item});
                });
}

const Catalog &Catalog::builtIn() {
  static const Catalog Models(ModelText);
  return Models;
}

ArrayRef<Catalog::Entry> Catalog::find(StringRef Name) const {
  auto It = Entries.find(Name);
  return It == Entries.end() ? ArrayRef<Entry>() : ArrayRef<Entry>(It->second);
}

StringRef Catalog::keyOf(StringRef Section, StringRef Name) const {
  for (const Entry &Each : find(Name))
    if (Each.Section == Section)
      return Each.Key;
  return "";
}

bool Catalog::lists(StringRef Section, StringRef Key, StringRef Name) const {
  return any_of(find(Name), [&](const Entry &Each) {
    return Each.Section == Section && Each.Key == Key;
  });
}

} // namespace confine::lower
