//===- Mutations.cpp - What a library call does to its object -------------===//

#include "Mutations.h"
#include "Catalog.h"
#include "llvm/ADT/StringSwitch.h"

using namespace llvm;

namespace confine::lower {

Mutation mutationByMember(StringRef Name) {
  return StringSwitch<Mutation>(Catalog::builtIn().keyOf("mutations", Name))
      .Case("none", Mutation::None)
      .Case("locks", Mutation::Locks)
      .Case("unlocks", Mutation::Unlocks)
      .Case("shrinks", Mutation::Shrinks)
      .Default(Mutation::Grows);
}

bool keepsItemsInPlace(StringRef Class) {
  return Catalog::builtIn().lists("traits", "keeps-items-in-place", Class);
}

bool isThreadSafe(StringRef Class) {
  return Catalog::builtIn().lists("traits", "thread-safe", Class);
}

} // namespace confine::lower
