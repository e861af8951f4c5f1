//===- Operands.cpp - Random expressions, and their guards ----------------===//

#include "Operands.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace confine::soundness {

Operands::Operands(const Plan &P, Dice &Random, Ty Home, bool InConstructor)
    : P(P), Random(Random), Home(Home), InConstructor(InConstructor) {
  if (Home != Unit)
    Scope.push_back({"self", Home});
  if (Home == Client && P.HasNodes)
    Owned.push_back({"held", OwnedNode});
}

bool Operands::select(Term &T) {
  if (T.Type == NodeSlot) {
    T.Guards.push_back(T.Text + " != null");
    T = {"(*" + T.Text + " : Node)", Node, std::move(T.Guards)};
    return true;
  }
  SmallVector<const FieldPlan *, 8> Visible;
  for (const FieldPlan &F : P.Fields)
    if ((F.Home == Home || P.isPublic(F)) && isSubtype(T.Type, F.Home) &&
        !F.isContainer() && F.Type != OwnedNode)
      Visible.push_back(&F);
  if (Visible.empty())
    return false;
  const FieldPlan *F = Random.pick(Visible);
  if (T.Text != "self" && !(T.Last && T.Last->Shape == FieldPlan::Embedded))
    T.Guards.push_back(T.Text + " != null");
  T.Text += "." + F->Name.str();
  T.Type = F->Type;
  T.Last = F;
  return true;
}

Term Operands::path() {
  if (Scope.empty() || (P.Extended && Random.percent(3)))
    return {"::shared", Object};
  Term T = Home != Unit && Random.percent(30) ? Scope[0] : Random.pick(Scope);
  for (unsigned Chance = 60; Random.percent(Chance) && select(T);)
    Chance /= 2;
  return T;
}

std::string Operands::use(const Term &T) {
  append_range(Guards, T.Guards);
  // This is `get()`. A value of an `owned` type would be one that is moved.
  if (T.Last && T.Last->Shape == FieldPlan::Owned)
    return "(" + T.Text + " : Node)";
  return T.Text;
}

std::string Operands::find(Ty Wanted) {
  for (unsigned Tries = 0; Tries != 12; ++Tries) {
    Term T = path();
    if (isSubtype(T.Type, Wanted))
      return use(T);
    if (isSubtype(Wanted, T.Type) && Random.percent(25)) {
      Guards.push_back(use(T) + " is " + nameOf(Wanted));
      return "((" + nameOf(Wanted) + ") " + T.Text + ")";
    }
  }
  return "";
}

std::string Operands::construct(Ty Wanted) {
  static constexpr Ty Classes[] = {Client,  SubClient, OwnBase, Own,   SubOwn,
                                   RepBase, Rep,       Rep,     SubRep};
  if (Wanted == Node || Wanted == Part)
    return "new " + nameOf(Wanted);
  for (unsigned Tries = 0; Tries != 6; ++Tries) {
    Ty Made = P.adapt(Random.pick(Classes), Random);
    // Constructors must not depend on each other.
    if (Made != NodeSlot && isSubtype(Made, Wanted) &&
        (!InConstructor || !isSubtype(Made, Own)))
      return "new " + nameOf(Made);
  }
  return "null";
}

/// The address of a variable or a field that holds a Node and is not `owned`.
std::string Operands::address() {
  for (unsigned Tries = 0; Tries != 12; ++Tries) {
    Term T = path();
    if (T.Type == Node && T.Text != "self" &&
        (T.Last ? T.Last->Shape != FieldPlan::Owned : T.Guards.empty()))
      return "&" + use(T);
  }
  return "null";
}

std::string Operands::moved(Ty Wanted) {
  SmallVector<const Term *, 4> Sources;
  for (const Term &T : Owned)
    if (T.Type == Wanted)
      Sources.push_back(&T);
  if (Sources.empty() || Random.percent(20))
    return Wanted == OwnedNode ? "new Node" : "new any";
  const std::string &From = Random.pick(Sources)->Text;
  // Idioms use the numbers below 10.
  std::string Temporary = "$" + utostr(10 + Locals++);
  Moves += nameOf(Wanted) + " " + Temporary + " := " + From + "; " + From +
           " := null; ";
  return Temporary;
}

std::string Operands::operand(Ty Wanted) {
  if (Wanted == Bool)
    return Random.percent(50) ? "true" : "false";
  if (Wanted == OwnedNode || Wanted == OwnedItems)
    return moved(Wanted);
  if (Random.percent(5))
    return "null";
  std::string Found =
      Random.percent(Wanted == NodeSlot ? 50 : 8) ? "" : find(Wanted);
  if (!Found.empty())
    return Found;
  if (Wanted == NodeSlot)
    return address();
  return Home == Main && Wanted != Node && Random.percent(80)
             ? "null"
             : construct(Wanted);
}

std::string Operands::guarded(const std::string &Command) {
  std::string Text;
  for (const std::string &Guard : Guards)
    Text += "if " + Guard + " then ";
  Text += std::exchange(Moves, "") + Command;
  for (; !Guards.empty(); Guards.pop_back())
    Text += " fi";
  return Text + ";\n";
}

std::string Operands::declare(Ty Type, const std::string &Value) {
  std::string Name = "x" + utostr(Locals++);
  (Type == OwnedNode || Type == OwnedItems ? Owned : Scope)
      .push_back({Name, Type});
  if (Guards.empty())
    return guarded(nameOf(Type) + " " + Name + " := " + Value);
  return "var " + nameOf(Type) + " " + Name + "; " +
         guarded(Name + " := " + Value);
}

} // namespace confine::soundness
