//===- Location.h - Where a piece of a program came from --------*- C++ -*-===//
//
// Every statement has a location, but few are ever shown. A location is
// therefore an opaque number, and only a Locator turns it into file and line.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_CORE_LOCATION_H
#define CONFINE_CORE_LOCATION_H

#include "llvm/ADT/StringRef.h"
#include <cstdint>

namespace confine::core {

/// Zero means "nowhere".
using Location = uint32_t;

/// A caret, and the first and last token of the range around it.
struct Span {
  Location Caret = 0;
  Location Begin = 0;
  Location End = 0;
};

struct Position {
  llvm::StringRef File;
  unsigned Line = 0;
  unsigned Column = 0;
};

class Locator {
public:
  virtual ~Locator() = default;
  virtual Position locate(Location Loc) const = 0;
};

} // namespace confine::core

#endif
