//===- Plan.h - The classes and signatures of a random program --*- C++ -*-===//
//
// Every program has the same classes and fields, which cover each position in
// the hierarchy that the rules tell apart. Its methods are random.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_TEST_SOUNDNESS_PLAN_H
#define CONFINE_TEST_SOUNDNESS_PLAN_H

#include "confine/Semantics/Dice.h"
#include "llvm/ADT/ArrayRef.h"
#include "llvm/ADT/StringRef.h"
#include <string>
#include <vector>

namespace confine::soundness {

using semantics::Dice;

/// A base comes before its subclasses.
enum Ty : uint8_t {
  Object,
  Client,
  SubClient,
  OwnBase,
  Own,
  SubOwn,
  RepBase,
  Rep,
  SubRep,
  Main,
  Bool,
  /// As the class of a function: it is free.
  Unit,
};

std::string nameOf(Ty T);
Ty baseOf(Ty T);
bool isSubtype(Ty From, Ty To);

struct FieldPlan {
  Ty Home;
  Ty Type;
  llvm::StringLiteral Name;
};
llvm::ArrayRef<FieldPlan> fields();

struct MethodPlan {
  Ty Home;
  std::string Name;
  Ty Result;
  /// They are called p0, p1 and so on.
  std::vector<Ty> Params;
  /// Empty if the body is to be generated, in the given Style.
  std::string Body = {};
  bool Module = false;
  enum Styles : uint8_t {
    Random,
    /// An idiom of transfer or borrowing.
    Idiom,
    /// A call of each method that clients cannot call.
    Tour,
  } Style = Random;
  /// The subclasses of Home that override it.
  std::vector<Ty> Overriders = {};

  bool isInternal() const { return Module || isSubtype(Home, RepBase); }
};

struct Plan {
  explicit Plan(Dice &Random);

  /// Uses public fields, free functions, a global and exceptions too.
  bool Extended;
  /// A method mostly calls earlier ones, so that most runs end.
  std::vector<MethodPlan> Methods;
};

} // namespace confine::soundness

#endif
