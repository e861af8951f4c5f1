//===- LibraryTable.cpp - Where a signature does not tell enough ----------===//

#include "LibraryTable.h"
#include "Catalog.h"
#include "llvm/ADT/StringSwitch.h"

using namespace llvm;

namespace confine::lower {

static Behaviour lookUp(StringRef Section, StringRef Name) {
  return StringSwitch<Behaviour>(Catalog::builtIn().keyOf(Section, Name))
      .Case("nothing", Behaviour::Nothing)
      .Case("forwards", Behaviour::Forwards)
      .Case("casts-bits", Behaviour::CastsBits)
      .Case("builds", Behaviour::Builds)
      .Case("makes", Behaviour::Makes)
      .Case("constructs-at", Behaviour::ConstructsAt)
      .Case("allocates", Behaviour::Allocates)
      .Case("reallocates", Behaviour::Reallocates)
      .Case("frees", Behaviour::Frees)
      .Case("copies-bytes", Behaviour::CopiesBytes)
      .Case("finds", Behaviour::Finds)
      .Case("writes", Behaviour::Writes)
      .Case("overwrites", Behaviour::Overwrites)
      .Case("matches", Behaviour::Matches)
      .Case("throws", Behaviour::Throws)
      .Case("catches", Behaviour::Catches)
      .Case("swaps", Behaviour::Swaps)
      .Case("swaps-targets", Behaviour::SwapsTargets)
      .Case("exchanges", Behaviour::Exchanges)
      .Case("gets", Behaviour::Gets)
      .Case("casts-any", Behaviour::CastsAny)
      .Case("invokes", Behaviour::Invokes)
      .Case("applies", Behaviour::Applies)
      .Case("spawns", Behaviour::Spawns)
      .Case("binds", Behaviour::Binds)
      .Case("borrows", Behaviour::Borrows)
      .Case("static", Behaviour::Static)
      .Case("attaches", Behaviour::Attaches)
      .Case("sets-area", Behaviour::SetsArea)
      .Case("gets-area", Behaviour::GetsArea)
      .Case("joins", Behaviour::Joins)
      .Case("falls-back", Behaviour::FallsBack)
      .Case("emplaces", Behaviour::Emplaces)
      .Case("releases", Behaviour::Releases)
      .Case("clears", Behaviour::Clears)
      .Case("erases", Behaviour::Erases)
      .Case("splices", Behaviour::Splices)
      .Case("extracts", Behaviour::Extracts)
      .Case("fulfils", Behaviour::Fulfils)
      .Case("promises", Behaviour::Promises)
      .Case("shares-this", Behaviour::SharesThis)
      .Default(Behaviour::BySignature);
}

Behaviour behaviourOfFunction(StringRef Name) {
  Name.consume_front("__builtin_");
  return lookUp("standard-functions", Name);
}

Behaviour behaviourOfMember(StringRef Name) {
  return lookUp("standard-members", Name);
}

Behaviour behaviourOfThirdPartyFunction(StringRef Name) {
  return lookUp("other-functions", Name);
}

Behaviour behaviourOfThirdPartyMember(StringRef Name) {
  return lookUp("other-members", Name);
}

Behaviour behaviourOfOpaqueMember(StringRef Name) {
  return lookUp("opaque-members", Name);
}

} // namespace confine::lower
