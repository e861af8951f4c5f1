//===- Plan.cpp - The classes and signatures of a random program ----------===//

#include "Plan.h"

namespace confine::soundness {

std::string nameOf(Ty T) {
  constexpr const char *Names[] = {"Object", "Client", "SubClient", "OwnBase",
                                   "Own",    "SubOwn", "RepBase",   "Rep",
                                   "SubRep", "Main",   "bool",      "unit"};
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

llvm::ArrayRef<FieldPlan> fields() {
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

/// They link the heap up, so that random code has something to work on.
static std::vector<MethodPlan> accessors() {
  return {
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
      {Own,
       "wire",
       Unit,
       {Client, Own},
       "user := p0; peer := p1; if first != null then first.setUser(p0) fi"},
  };
}

static MethodPlan randomMethod(Dice &Random, bool Extended) {
  static constexpr Ty Homes[] = {Client, Client, OwnBase, Own,     Own,
                                 Own,    Own,    SubOwn,  RepBase, Rep,
                                 Rep,    SubRep, Unit};
  static constexpr Ty Params[] = {Object, Object, Client,  Own,     Own,
                                  Rep,    Rep,    OwnBase, RepBase, Bool};
  static constexpr Ty Results[] = {Unit, Unit,   Unit, Bool,   Client,
                                   Own,  Object, Rep,  RepBase};
  MethodPlan M{Random.pick(Homes), "", Random.pick(Results), {}};
  if (M.Home == Unit && !Extended)
    M.Home = Own;
  for (unsigned N = Random.below(3); N; --N)
    M.Params.push_back(Random.pick(Params));
  bool OfOwner = isSubtype(M.Home, Own);
  M.Module = (OfOwner || isSubtype(M.Home, Rep)) && Random.percent(35);

  // Few signatures break a rule by themselves, as pruning cannot mend those.
  bool IsInterface = (OfOwner || M.Home == OwnBase) && !M.Module;
  if (IsInterface && isSubtype(Rep, M.Result) && Random.percent(85))
    M.Result = Unit;
  bool IsBase = M.Home == OwnBase || M.Home == RepBase;
  for (Ty Sub : {SubClient, Own, SubOwn, Rep, SubRep})
    if (Sub != M.Home && isSubtype(Sub, M.Home) &&
        Random.percent(IsBase && baseOf(Sub) == M.Home ? 75 : 30))
      M.Overriders.push_back(Sub);
  return M;
}

Plan::Plan(Dice &Random) : Extended(Random.percent(40)), Methods(accessors()) {
  for (unsigned I = 0, N = 3 + Random.below(6); I != N; ++I) {
    if (Random.percent(20))
      Methods.push_back({Own, "", Unit, {Own}, "", false, MethodPlan::Idiom});
    else
      Methods.push_back(randomMethod(Random, Extended));
    Methods.back().Name = "m" + std::to_string(I);
  }
  Methods.push_back({Own, "tour", Unit, {Own}, "", false, MethodPlan::Tour});
}

} // namespace confine::soundness
