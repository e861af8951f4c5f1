//===- Vocabulary.cpp - What the words in a name suggest ------------------===//

#include "Vocabulary.h"
#include "Catalog.h"
#include "TypeQueries.h"
#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace confine::lower {

static StringRef keyOf(Sense Of) {
  switch (Of) {
  case Sense::Makes:
    return "makes";
  case Sense::Releases:
    return "releases";
  case Sense::Keeps:
    return "keeps";
  case Sense::Defers:
    return "defers";
  case Sense::Gets:
    return "gets";
  case Sense::Lists:
    return "lists";
  case Sense::Constant:
    return "constant";
  case Sense::Outward:
    return "outward";
  case Sense::Shares:
    return "shares";
  case Sense::Adopts:
    return "adopts";
  case Sense::Singleton:
    return "singleton";
  }
  llvm_unreachable("unknown sense");
}

/// The words of `snake_case` and `CamelCase`, in lower case.
static SmallVector<std::string, 4> wordsOf(StringRef Name) {
  auto IsUpper = [](char C) { return C >= 'A' && C <= 'Z'; };
  SmallVector<std::string, 4> Found(1);
  for (size_t I = 0; I < Name.size(); ++I) {
    bool Starts =
        I && IsUpper(Name[I]) &&
        (!IsUpper(Name[I - 1]) || (I + 1 < Name.size() && Name[I + 1] >= 'a'));
    if (Name[I] == '_' || Starts)
      Found.emplace_back();
    if (Name[I] != '_')
      Found.back() += toLower(Name[I]);
  }
  // `PQfreeResult` has a prefix in capitals, and a word right after it.
  StringRef Prefix = Name.take_while(IsUpper);
  if (Prefix.size() > 1)
    Found.emplace_back(Name.drop_front(Prefix.size()).take_while([](char C) {
      return C >= 'a';
    }));
  return Found;
}

bool suggests(const clang::NamedDecl *D, Sense Wanted) {
  return any_of(wordsOf(nameOf(D)), [Wanted](const std::string &Word) {
    return Catalog::builtIn().lists("words", keyOf(Wanted), Word);
  });
}

} // namespace confine::lower
