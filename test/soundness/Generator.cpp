//===- Generator.cpp - Random well-typed programs -------------------------===//

#include "Generator.h"
#include "Bodies.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace confine::soundness {
namespace {

std::string declareField(const Plan &P, const FieldPlan &F) {
  std::string Text = P.isPublic(F) ? "public " : "";
  if (!F.Mark.empty())
    Text += F.Mark.str() + " ";
  if (F.Shape == FieldPlan::Embedded)
    Text += "embedded ";
  Ty Declared = F.isContainer()               ? OwnedItems
                : F.Shape == FieldPlan::Owned ? OwnedNode
                                              : F.Type;
  return Text + nameOf(Declared) + " " + F.Name.str() + ";\n";
}

std::string generateMethods(const Plan &P, Dice &Random, Ty Home) {
  std::string Text;
  for (const auto &Entry : enumerate(P.Methods)) {
    const MethodPlan &M = Entry.value();
    if (M.Home != Home && !is_contained(M.Overriders, Home))
      continue;
    std::vector<std::string> Params;
    for (Ty Param : M.Params)
      Params.push_back(nameOf(Param) + " p" + utostr(Params.size()));
    Text += (M.Module ? "module " : "") + nameOf(M.Result) + " " + M.Name +
            "(" + join(Params, ", ") + ") {\n";
    Text +=
        M.Body.empty() ? generateBody(P, Random, Home, Entry.index()) : M.Body;
    Text += "}\n";
  }
  return Text;
}

} // namespace

std::string generateProgram(uint64_t Seed, Dialect Allowed) {
  Dice Random(Seed);
  Plan P(Random, Allowed);
  // Own constructs reps, so it cannot do so if the base of Rep makes an owner.
  bool RepBaseMakesOwner = !P.HasNodes && Random.percent(2);
  std::string Text = P.Extended ? "global Object shared;\n" : "";
  for (Ty C : P.Classes) {
    Text += C == Own ? "owner " : C == Rep ? "rep " : "";
    Text += "class " + nameOf(C) + " extends " + nameOf(baseOf(C)) + " {\n";
    for (const FieldPlan &F : P.Fields)
      if (F.Home == C)
        Text += declareField(P, F);
    if (C == Client && P.HasNodes)
      Text += "bool busy;\n";
    std::string Con = generateConstructor(P, Random, C);
    if (RepBaseMakesOwner)
      Con = C == RepBase ? "link := new Own" : "";
    if (!Con.empty())
      Text += "con {" + Con + "}\n";
    Text += generateMethods(P, Random, C) + "}\n";
  }
  Text += generateMethods(P, Random, Unit);
  std::string Body = generateMain(P, Random);
  if (P.Extended)
    Body = "var Object e; try\n" + Body + "catch (e) skip yrt";
  return Text + "class Main { unit main() {\n" + Body + "} }\n";
}

} // namespace confine::soundness
