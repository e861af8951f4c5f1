//===- Mutations.cpp - What a library call does to its object -------------===//

#include "Mutations.h"
#include "Catalog.h"
#include "llvm/ADT/StringSwitch.h"

using namespace llvm;

namespace confine::lower {

static Mutation mutationOf(StringRef Key, Mutation Otherwise) {
  return StringSwitch<Mutation>(Key)
      .Case("none", Mutation::None)
      .Case("locks", Mutation::Locks)
      .Case("unlocks", Mutation::Unlocks)
      .Case("shrinks", Mutation::Shrinks)
      .Case("overwrites", Mutation::Overwrites)
      .Case("outputs", Mutation::Outputs)
      .Case("moves", Mutation::Moves)
      .Case("spawns", Mutation::Spawns)
      .Case("joins", Mutation::Joins)
      .Case("detaches", Mutation::Detaches)
      .Default(Otherwise);
}

Mutation mutationByMember(StringRef Name) {
  return mutationOf(Catalog::builtIn().keyOf("mutations", Name),
                    Mutation::Grows);
}

Mutation mutationByFunction(StringRef Name) {
  const Catalog &Known = Catalog::builtIn();
  return mutationOf(Known.keyOf("function-mutations", Name),
                    mutationOf(Known.keyOf("", Name), Mutation::None));
}

bool keepsIterators(StringRef Class) {
  return Catalog::builtIn().lists("traits", "keeps-iterators", Class);
}

bool keepsItemsInPlace(StringRef Class) {
  return Catalog::builtIn().lists("traits", "keeps-items-in-place", Class);
}

bool isThreadSafe(StringRef Class) {
  return Catalog::builtIn().lists("traits", "thread-safe", Class);
}

} // namespace confine::lower
