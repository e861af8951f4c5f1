//===- Plan.h - The classes and signatures of a random program --*- C++ -*-===//
//
// The classes cover each position in the hierarchy that the rules tell apart.
// A program has some of the kinds of field, and random methods.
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
  /// Has no mark, so it is rep only while a field keeps it.
  Node,
  /// Is embedded in other objects.
  Part,
  Main,
  Bool,
  /// The address of a slot that holds a Node.
  NodeSlot,
  /// An address that is held and never used.
  Any,
  // Values of these two types are only ever moved.
  OwnedNode,
  OwnedItems,
  /// As the class of a function: it is free.
  Unit,
};

std::string nameOf(Ty T);
Ty baseOf(Ty T);
bool isSubtype(Ty From, Ty To);

enum class Dialect : uint8_t {
  /// Knows rep by its class alone, as the paper's rules do.
  RepClasses,
  /// Also has marked fields, embedded members and containers.
  Full,
};

struct FieldPlan {
  Ty Home;
  /// Of a container, the type of its items.
  Ty Type;
  llvm::StringLiteral Name;
  enum Shapes : uint8_t {
    Plain,
    Marked,
    Owned,
    Embedded,
    /// A `vector<unique_ptr<Node>>`.
    OwnedContainer,
    /// A `vector<Node *>`.
    PlainContainer,
  } Shape = Plain;
  /// `rep`, `freed` or `client`, if any.
  llvm::StringLiteral Mark = "";

  bool isContainer() const { return Shape >= OwnedContainer; }
};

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
    /// An idiom of transfer or borrowing, on objects of rep classes.
    Idiom,
    /// An idiom on nodes, members or containers, which is in Lines.
    FieldIdiom,
    /// The same, but nothing random may be added to it. It hands a client
    /// something as `owned`, and so vouches that the client has no alias.
    Handover,
    /// A client's method that calls back into an owner.
    Callback,
    /// A call of each method that clients cannot call.
    Tour,
  } Style = Random;
  /// The subclasses of Home that override it.
  std::vector<Ty> Overriders = {};
  /// Leaving one out or moving it keeps the rules of `owned`.
  std::vector<std::string> Lines = {};

  bool isInternal() const {
    return Module || isSubtype(Home, RepBase) || Home == Node || Home == Part;
  }
};

struct Plan {
  Plan(Dice &Random, Dialect Allowed);

  bool has(llvm::StringRef Field) const;
  bool isPublic(const FieldPlan &F) const {
    return F.Home == Node || F.Home == Part || (Extended && F.Home == Rep);
  }
  /// Some type that the program has, for one that a program of rep classes
  /// would use.
  Ty adapt(Ty T, Dice &Random) const;

  /// Uses public fields, free functions, a global and exceptions too.
  bool Extended = false;
  /// Has RepBase, Rep and SubRep.
  bool HasRepClasses = true;
  /// Has Node.
  bool HasNodes = false;
  std::vector<Ty> Classes;
  std::vector<FieldPlan> Fields;
  /// A method mostly calls earlier ones, so that most runs end.
  std::vector<MethodPlan> Methods;
};

} // namespace confine::soundness

#endif
