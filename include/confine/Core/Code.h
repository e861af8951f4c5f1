//===- Code.h - A body as a flat list of commands ---------------*- C++ -*-===//
//
// A `goto` may enter any block, which a walk over the tree could not follow.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_CORE_CODE_H
#define CONFINE_CORE_CODE_H

#include "confine/Core/Program.h"
#include <vector>

namespace confine::core {

struct Instruction {
  static constexpr size_t Nowhere = ~size_t(0);

  /// Null for a jump that closes a block.
  const Stmt *Command = nullptr;
  /// Where a jump or a false condition leads; for a `try`, its handler.
  size_t Jump = Nowhere;
  /// The innermost `try` whose body this is in.
  size_t Try = Nowhere;
};

using Code = std::vector<Instruction>;

Code flatten(Block Body);

} // namespace confine::core

#endif
