//===- Vocabulary.cpp - What the words in a name suggest ------------------===//

#include "Vocabulary.h"
#include "NameTable.h"
#include "TypeQueries.h"
#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace confine::lower {

constexpr std::array<NameRow<Sense>, 9> Words{{
    {Sense::Makes, " new create make clone dup duplicate copy alloc allocate "
                   "malloc calloc realloc strdup open init get1 detach take "
                   "release steal parse print dumps "},
    {Sense::Releases, " free close destroy delete dispose finalize cleanup "
                      "dealloc deallocate "},
    {Sense::Keeps, " set setopt add register attach install connect subscribe "
                   "watch hook handler callback "},
    {Sense::Defers, " async post defer dispatch submit schedule enqueue spawn "
                    "shot later on connect subscribe register add set "},
    {Sense::Gets, " get get0 getinfo getopt is peek find lookup first next "
                  "root child "},
    {Sense::Lists, " at item element index append add push pop insert put set "
                   "remove erase data "},
    {Sense::Constant, " version errstr strerror category meta "},
    {Sense::Outward, " parent owner context ctx loop display "},
    {Sense::Singleton, " instance singleton global "},
}};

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
  return Found;
}

bool suggests(const clang::NamedDecl *D, Sense Wanted) {
  StringRef Names = find_if(Words, [Wanted](const NameRow<Sense> &Row) {
                      return Row.Means == Wanted;
                    })->Names;
  return any_of(wordsOf(nameOf(D)), [Names](const std::string &Word) {
    return Names.contains(" " + Word + " ");
  });
}

} // namespace confine::lower
