//===- PositionTable.h - A locator that stands alone ------------*- C++ -*-===//

#ifndef CONFINE_CORE_POSITIONTABLE_H
#define CONFINE_CORE_POSITIONTABLE_H

#include "confine/Core/Location.h"
#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/StringSet.h"
#include <tuple>
#include <vector>

namespace confine::core {

/// Numbers positions, for programs that have no source manager behind them.
class PositionTable final : public Locator {
public:
  /// Equal positions get equal locations; line 0 is nowhere.
  Location add(Position At) {
    if (!At.Line)
      return 0;
    At.File = Files.insert(At.File).first->getKey();
    auto [Entry, IsNew] = Numbers.try_emplace(
        Key(At.File.data(), At.Line, At.Column), Entries.size());
    if (IsNew)
      Entries.push_back(At);
    return Entry->second;
  }

  Position locate(Location Loc) const override { return Entries[Loc]; }

private:
  using Key = std::tuple<const void *, unsigned, unsigned>;
  llvm::StringSet<> Files;
  llvm::DenseMap<Key, Location> Numbers;
  std::vector<Position> Entries{1};
};

} // namespace confine::core

#endif
