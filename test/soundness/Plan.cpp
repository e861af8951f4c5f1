//===- Plan.cpp - The classes and signatures of a random program ----------===//

#include "Plan.h"
#include "FieldIdioms.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;

namespace confine::soundness {

std::string nameOf(Ty T) {
  constexpr const char *Names[] = {
      "Object",  "Client", "SubClient", "OwnBase",    "Own",       "SubOwn",
      "RepBase", "Rep",    "SubRep",    "Node",       "Part",      "Main",
      "bool",    "Node*",  "any",       "owned Node", "owned any", "unit"};
  return Names[T];
}

Ty baseOf(Ty T) {
  bool FollowsBase =
      T == SubClient || T == Own || T == SubOwn || T == Rep || T == SubRep;
  return FollowsBase ? static_cast<Ty>(T - 1) : Object;
}

bool isSubtype(Ty From, Ty To) {
  return From == To ||
         (From != Object && From < Bool && isSubtype(baseOf(From), To));
}

static ArrayRef<FieldPlan> commonFields() {
  static constexpr FieldPlan Fields[] = {
      {Client, Object, "kept"},    {Client, Own, "peer"},
      {SubClient, Object, "more"}, {OwnBase, Object, "slot"},
      {Own, Rep, "first"},         {Own, Rep, "second"},
      {Own, Object, "thing"},      {Own, Own, "peer"},
      {Own, Client, "user"},       {SubOwn, Rep, "mine"},
      {SubOwn, Object, "extra"},   {SubOwn, SubOwn, "twin"},
      {RepBase, Object, "link"},   {Rep, Rep, "next"},
      {Rep, Own, "home"},          {Rep, Object, "item"},
      {Rep, Client, "user"},       {SubRep, Rep, "side"},
  };
  return Fields;
}

static bool isRepClass(Ty T) { return isSubtype(T, RepBase); }

/// With \p Few there are one or two kinds of field, and no plain pointer that
/// a transfer would have to mind.
static void addNodeFields(Plan &P, Dice &Random, bool Few) {
  auto Add = [&](std::initializer_list<FieldPlan> More) {
    append_range(P.Fields, More);
  };
  unsigned Certain = Random.below(4);
  auto Wants = [&](unsigned Kind) {
    return Kind == Certain || Random.percent(Few ? 12 : 45);
  };
  auto Extra = [&](unsigned Chance) { return !Few && Random.percent(Chance); };

  Add({{Node, Object, "item"}, {Client, OwnedNode, "held"}});
  if (Wants(0)) {
    Add({{Own, Node, "head", FieldPlan::Marked,
          Random.percent(50) ? StringLiteral("rep") : StringLiteral("freed")},
         {Node, Node, "next", FieldPlan::Marked, "freed"}});
    if (Extra(20))
      Add({{Own, NodeSlot, "tail"}});
  }
  if (Wants(1))
    Add({{Own, Node, "sole", FieldPlan::Owned},
         {Node, Node, "kid", FieldPlan::Owned}});
  if (Wants(2)) {
    Add({{Own, Part, "part", FieldPlan::Embedded},
         {Part, Node, "own", FieldPlan::Owned},
         {Part, Node, "aim"}});
    if (Extra(20))
      Add({{Node, Part, "inner", FieldPlan::Embedded}});
    if (Extra(15))
      Add({{Own, Part, "open", FieldPlan::Embedded, "client"}});
  }
  if (Wants(3))
    Add({{Own, Node, "items", FieldPlan::OwnedContainer}});
  if (Extra(35))
    Add({{Own, Node, "seen", FieldPlan::PlainContainer}});
  if (Extra(55))
    Add({{Own, Node, "cursor"}});
  if (Extra(30))
    Add({{Node, Node, "link"}});
  if (Extra(10))
    Add({{Node, Own, "home"}});
}

/// They link the heap up, so that random code has something to work on.
static std::vector<MethodPlan> accessors(const Plan &P) {
  std::vector<MethodPlan> Methods = {
      {Client, "keep", Unit, {Object}, "kept := p0"},
      {Client, "setPeer", Unit, {Own}, "peer := p0"},
      {Client, "getPeer", Own, {}, "result := peer"},
      {Rep, "getNext", Rep, {}, "result := next"},
      {Rep, "setNext", Unit, {Rep}, "next := p0"},
      {Rep, "getItem", Object, {}, "result := item"},
      {Rep, "setItem", Unit, {Object}, "item := p0"},
      {Rep, "setHome", Unit, {Own}, "home := p0"},
      {Rep, "setUser", Unit, {Client}, "user := p0"},
      {Own, "release", Rep, {}, "result := first; first := null", true},
      {Own, "adopt", Unit, {Rep}, "first := p0", true},
      {Own, "wire", Unit, {Client, Own}, "user := p0; peer := p1"},
  };
  if (P.HasRepClasses)
    Methods.back().Body += "; if first != null then first.setUser(p0) fi";
  else
    erase_if(Methods,
             [](const MethodPlan &M) { return M.Home == Rep || M.Module; });
  if (P.HasNodes) {
    Methods.push_back({Own, "getPeer", Own, {}, "result := peer"});
    Methods.push_back(
        {Client, "take", Unit, {OwnedNode}, moveCommands("p0", "held")});
    Methods.push_back(
        {Client, "notify", Unit, {}, "", false, MethodPlan::Callback});
  }
  return Methods;
}

static MethodPlan randomMethod(const Plan &P, Dice &Random) {
  static constexpr Ty Homes[] = {Client, Client, OwnBase, Own,     Own,
                                 Own,    Own,    SubOwn,  RepBase, Rep,
                                 Rep,    SubRep, Unit};
  static constexpr Ty Params[] = {Object, Object, Client,  Own,     Own,
                                  Rep,    Rep,    OwnBase, RepBase, Bool};
  static constexpr Ty Results[] = {Unit, Unit,   Unit, Bool,   Client,
                                   Own,  Object, Rep,  RepBase};
  auto Pick = [&](ArrayRef<Ty> Types) {
    return P.adapt(Random.pick(Types), Random);
  };
  MethodPlan M{Pick(Homes), "", Pick(Results), {}};
  if ((M.Home == Unit && !P.Extended) || M.Home == NodeSlot)
    M.Home = Own;
  for (unsigned N = Random.below(3); N; --N)
    M.Params.push_back(Pick(Params));
  bool OfOwner = isSubtype(M.Home, Own);
  M.Module = (OfOwner || isSubtype(M.Home, Rep)) && Random.percent(35);

  // Few signatures break a rule by themselves, as pruning cannot mend those.
  bool IsInterface = (OfOwner || M.Home == OwnBase) && !M.Module;
  if (IsInterface && isSubtype(Rep, M.Result) && Random.percent(85))
    M.Result = Unit;
  bool IsBase = M.Home == OwnBase || M.Home == RepBase;
  for (Ty Sub : {SubClient, Own, SubOwn, Rep, SubRep})
    if (is_contained(P.Classes, Sub) && Sub != M.Home &&
        isSubtype(Sub, M.Home) &&
        Random.percent(IsBase && baseOf(Sub) == M.Home ? 75 : 30))
      M.Overriders.push_back(Sub);
  return M;
}

bool Plan::has(StringRef Field) const {
  return any_of(Fields, [&](const FieldPlan &F) {
    return F.Name == Field && !isRepClass(F.Home);
  });
}

Ty Plan::adapt(Ty T, Dice &Random) const {
  if (!HasNodes || !isRepClass(T) || (HasRepClasses && Random.percent(50)))
    return T;
  if (T != RepBase)
    return Node;
  return has("part") && Random.percent(50) ? Part : NodeSlot;
}

Plan::Plan(Dice &Random, Dialect Allowed) {
  HasNodes = Allowed == Dialect::Full && Random.percent(75);
  bool Few = HasNodes && Random.percent(35);
  HasRepClasses = !HasNodes || (!Few && Random.percent(25));
  Extended = Random.percent(40);
  for (const FieldPlan &F : commonFields())
    if (HasRepClasses || (!isRepClass(F.Home) && !isRepClass(F.Type)))
      Fields.push_back(F);
  if (HasNodes)
    addNodeFields(*this, Random, Few);
  Classes = {Client, SubClient, OwnBase, Own, SubOwn};
  if (HasRepClasses)
    Classes.insert(Classes.end(), {RepBase, Rep, SubRep});
  if (HasNodes)
    Classes.push_back(Node);
  if (has("part"))
    Classes.push_back(Part);

  Methods = accessors(*this);
  for (unsigned I = 0, N = 3 + Random.below(Few ? 3 : 6); I != N; ++I) {
    if (Few && !I)
      Methods.push_back(wholeTransfer(*this, Random));
    else if (HasNodes && Random.percent(Few ? 75 : 55))
      Methods.push_back(pickFieldIdiom(*this, Random));
    else if (HasRepClasses && Random.percent(20))
      Methods.push_back({Own, "", Unit, {Own}, "", false, MethodPlan::Idiom});
    else
      Methods.push_back(randomMethod(*this, Random));
    Methods.back().Name = "m" + std::to_string(I);
  }
  Methods.push_back({Own, "tour", Unit, {Own}, "", false, MethodPlan::Tour});
}

} // namespace confine::soundness
