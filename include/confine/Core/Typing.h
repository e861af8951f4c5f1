//===- Typing.h - Well-formed class tables (section 4) ----------*- C++ -*-===//

#ifndef CONFINE_CORE_TYPING_H
#define CONFINE_CORE_TYPING_H

#include "confine/Core/Program.h"
#include <string>
#include <vector>

namespace confine::core {

enum class Discipline : uint8_t {
  /// All the rules of the paper.
  Strict,
  /// Values must fit where they go, but visibility, downcasts, overriding,
  /// constructors and module scope are not restricted: Clang has checked those
  /// by the rules of C++.
  Relaxed,
};

struct TypeError {
  Span At;
  /// The function that At is in or declares, if any.
  const Function *In = nullptr;
  std::string Message;
};

std::vector<TypeError> checkTypes(const Program &P, Discipline D);

/// Checks \p P by the discipline that it asks for.
inline std::vector<TypeError> checkTypes(const Program &P) {
  return checkTypes(P, P.Relaxed ? Discipline::Relaxed : Discipline::Strict);
}

/// The type that the operands of \p E give it. A constant, a cast and `?` have
/// the type that they state.
Type deriveType(const Expr &E);

} // namespace confine::core

#endif
