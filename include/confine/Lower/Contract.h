//===- Contract.h - What a function is said to do ---------------*- C++ -*-===//
//
// An option, or a built-in model, states one fact about a function:
//
//   releases: db_close            its pointer argument
//   keeps: watch(*3 in 1)         the pointers in the third, in the first
//   points-into: split(2 in 1)    aims what the second points to into the first
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LOWER_CONTRACT_H
#define CONFINE_LOWER_CONTRACT_H

#include "llvm/ADT/StringRef.h"
#include "llvm/Support/Error.h"
#include <optional>

namespace confine::lower {

struct Contract {
  enum Kind : uint8_t {
    Allocates,
    Releases,
    Keeps,
    PointsInto,
    Static,
    Borrows,
    // These move no reference.
    Locks,
    Unlocks,
    Invalidates,
  };

  /// A pointer that a call takes or yields.
  struct Operand {
    enum Kind : uint8_t { Omitted, Argument, This, Result };
    Kind K = Omitted;
    /// Of an Argument, from zero.
    unsigned Position = 0;
    /// It means the pointers in what it points to.
    bool IsBehind = false;
  };

  Kind K;
  /// A qualified name, with wildcards.
  std::string Function;
  Operand What;
  Operand Where;

  /// The kind that the option \p Key states, if any.
  static std::optional<Kind> kindOf(llvm::StringRef Key);
  static llvm::Expected<Contract> parse(Kind K, llvm::StringRef Text);

  /// Text that only an equal contract has.
  std::string key() const;
  bool isOnlyEffect() const { return K >= Locks; }
};

} // namespace confine::lower

#endif
