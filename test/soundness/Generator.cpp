//===- Generator.cpp - Random well-typed programs -------------------------===//
//
// Each command is guarded against null and against failing casts, or most runs
// would abort before they had done anything. The generator knows nothing of
// the safety rules. No expression here makes two random choices, since their
// order would depend on the compiler.
//
//===----------------------------------------------------------------------===//

#include "Generator.h"
#include "Idioms.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace confine::soundness {
namespace {

/// An expression, and the conditions under which it does not abort.
struct Term {
  std::string Text;
  Ty Type;
  std::vector<std::string> Guards = {};
};

class BodyGenerator {
public:
  /// The body may call the first \p Rank methods of \p P.
  BodyGenerator(const Plan &P, Dice &Random, Ty Home, size_t Rank)
      : P(P), Random(Random), Home(Home), Rank(Rank) {
    if (Home != Unit)
      Scope.push_back({"self", Home});
  }

  std::string method(const MethodPlan &M) {
    Current = &M;
    for (const auto &Param : enumerate(M.Params))
      Scope.push_back({"p" + utostr(Param.index()), Param.value()});
    if (M.Style != MethodPlan::Random)
      return M.Style == MethodPlan::Idiom ? idiom() : tour();
    std::string Text = commands(1 + Random.below(4));
    if (M.Result != Unit)
      Text += guarded("result := " + operand(M.Result));
    return Text;
  }

  std::string constructor() {
    if (Home == Own)
      return "first := new Rep; Rep r := new SubRep; second := r;\n" +
             (Random.percent(30) ? update() : "");
    if (Home == RepBase && Random.percent(10))
      return "link := self";
    return "";
  }

  std::string main() {
    std::string Text =
        "Client c := new Client; Client d := new SubClient;\n"
        "Own a := new Own; Own b := new Own; SubOwn s := new SubOwn;\n"
        "a.wire(c, b); b.wire(d, a); s.wire(c, a);\n"
        "c.setPeer(b); d.setPeer(s);\n";
    Scope = {
        {"c", Client}, {"d", Client}, {"a", Own}, {"b", Own}, {"s", SubOwn}};
    std::vector<const MethodPlan *> Interface;
    for (const MethodPlan &M : P.Methods)
      if (M.Body.empty() && !M.isInternal())
        Interface.push_back(&M);
    for (size_t N = 1 + 3 * Interface.size(); N; --N)
      Text += N == 1 || Random.percent(8) ? command()
                                          : call(*Random.pick(Interface));
    return Text;
  }

private:
  bool isVisible(const FieldPlan &F) const {
    return F.Home == Home || (P.Extended && F.Home == Rep);
  }

  /// Selects some visible field of \p T, if there is one.
  bool select(Term &T) {
    SmallVector<const FieldPlan *, 8> Visible;
    for (const FieldPlan &F : fields())
      if (isVisible(F) && isSubtype(T.Type, F.Home))
        Visible.push_back(&F);
    if (Visible.empty())
      return false;
    const FieldPlan *F = Random.pick(Visible);
    if (T.Text != "self")
      T.Guards.push_back(T.Text + " != null");
    T.Text += "." + F->Name.str();
    T.Type = F->Type;
    return true;
  }

  Term path() {
    if (Scope.empty() || (P.Extended && Random.percent(3)))
      return {"::shared", Object};
    Term T = Home != Unit && Random.percent(30) ? Scope[0] : Random.pick(Scope);
    for (unsigned Chance = 60; Random.percent(Chance) && select(T);)
      Chance /= 2;
    return T;
  }

  /// Leaves the guards of \p T for the command that is being built.
  std::string use(const Term &T) {
    Guards.insert(Guards.end(), T.Guards.begin(), T.Guards.end());
    return T.Text;
  }

  /// A path of type \p Wanted, or nothing.
  std::string find(Ty Wanted) {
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

  std::string construct(Ty Wanted) {
    static constexpr Ty Classes[] = {Client,  SubClient, OwnBase, Own,   SubOwn,
                                     RepBase, Rep,       Rep,     SubRep};
    for (unsigned Tries = 0; Tries != 6; ++Tries) {
      Ty Made = Random.pick(Classes);
      // Constructors must not depend on each other.
      if (isSubtype(Made, Wanted) &&
          (Current || Home == Main || !isSubtype(Made, Own)))
        return "new " + nameOf(Made);
    }
    return "null";
  }

  std::string operand(Ty Wanted) {
    if (Wanted == Bool)
      return Random.percent(50) ? "true" : "false";
    if (Random.percent(5))
      return "null";
    std::string Found = Random.percent(8) ? "" : find(Wanted);
    if (!Found.empty())
      return Found;
    return Home == Main && Random.percent(80) ? "null" : construct(Wanted);
  }

  std::string guarded(const std::string &Command) {
    std::string Text;
    for (const std::string &Guard : Guards)
      Text += "if " + Guard + " then ";
    Text += Command;
    for (; !Guards.empty(); Guards.pop_back())
      Text += " fi";
    return Text + ";\n";
  }

  std::string declare(Ty Type, const std::string &Value) {
    std::string Name = "x" + utostr(Locals++);
    Scope.push_back({Name, Type});
    if (Guards.empty())
      return nameOf(Type) + " " + Name + " := " + Value + ";\n";
    return "var " + nameOf(Type) + " " + Name + "; " +
           guarded(Name + " := " + Value);
  }

  std::string update() {
    Term Place = Home != Unit && Random.percent(60) ? Scope[0] : path();
    if (!select(Place))
      return "";
    std::string Text = use(Place) + " := ";
    return guarded(Text + operand(Place.Type));
  }

  std::string invoke(const std::string &Receiver, const MethodPlan &M) {
    std::vector<std::string> Arguments;
    for (Ty Param : M.Params)
      Arguments.push_back(operand(Param));
    std::string Text = Receiver + M.Name + "(" + join(Arguments, ", ") + ")";
    return M.Result == Unit ? guarded(Text) : declare(M.Result, Text);
  }

  std::string call(const MethodPlan &M) {
    if (M.Home == Unit)
      return invoke("", M);
    std::string Receiver = find(M.Home);
    if (Receiver.empty())
      return "";
    if (Receiver != "self")
      Guards.push_back(Receiver + " != null");
    return invoke(Receiver + ".", M);
  }

  std::string anyCall() {
    for (unsigned Tries = 0; Tries != 4; ++Tries) {
      size_t Known = Random.percent(3) ? P.Methods.size() : Rank;
      size_t Recent = std::min<size_t>(Known, Random.percent(50) ? 4 : Known);
      std::string Text = call(P.Methods[Known - 1 - Random.below(Recent)]);
      if (!Text.empty())
        return Text;
    }
    return "";
  }

  std::string block() {
    size_t Outer = Scope.size();
    std::string Text = commands(1 + Random.below(2));
    Scope.erase(Scope.begin() + static_cast<ptrdiff_t>(Outer), Scope.end());
    return Text;
  }

  std::string branch() {
    Term Tested = path();
    if (!Tested.Guards.empty())
      return "";
    std::string Text = "if " + Tested.Text +
                       (Tested.Type == Bool ? "" : " != null") + " then\n";
    Text += block();
    if (Random.percent(50))
      Text += "else\n" + block();
    return Text + "fi;\n";
  }

  std::string traverse() {
    std::string Start = find(Rep);
    if (Start.empty())
      return "";
    std::string Text = declare(Rep, Start);
    std::string Cursor = Scope.back().Text;
    Text += "while " + Cursor + " != null do\n" + block();
    return Text + "if " + Cursor + " != null then " + Cursor + " := " + Cursor +
           ".getNext() fi od;\n";
  }

  std::string reassign() {
    if (Scope.empty())
      return "";
    Term Target = Random.pick(Scope);
    if (Target.Text == "self")
      return "";
    return guarded(Target.Text + " := " + operand(Target.Type));
  }

  std::string extension() {
    switch (Random.below(5)) {
    case 0:
      return guarded("::shared := " + operand(Object));
    case 1:
      return Home == Main ? "" : guarded("throw " + operand(Object));
    case 2:
      return Home == Main ? "" : "return;\n";
    default:
      std::string Text = declare(Object, "null");
      std::string Caught = Scope.back().Text;
      return Text + "try\n" + block() + "catch (" + Caught + ") skip yrt;\n";
    }
  }

  std::string command() {
    if (Current && Home != Current->Home && Random.percent(25))
      return invoke("super.", *Current);
    unsigned Roll = Random.below(P.Extended ? 108 : 100);
    if (Roll < 42)
      return anyCall();
    if (Roll < 72)
      return update();
    if (Roll < 85) {
      static constexpr Ty Types[] = {Object, Object, Rep, Rep, Own, RepBase};
      Ty Type = Random.pick(Types);
      return declare(Type, operand(Type));
    }
    if (Roll < 90)
      return reassign();
    if (Roll < 97)
      return branch();
    return Roll < 100 ? traverse() : extension();
  }

  std::string commands(unsigned Count) {
    std::string Text;
    while (Count--)
      Text += command();
    return Text;
  }

  std::string tour() {
    std::string Text;
    for (const MethodPlan &M : P.Methods)
      if (M.Body.empty() && M.isInternal())
        Text += call(M);
    return Text;
  }

  /// An idiom as it stands, or with a slip of the kind that people make.
  std::string idiom() {
    std::vector<std::string> Lines = pickIdiom(Random);
    std::string Text = "if p0 != null then Rep t := null; Rep u := null;\n";
    Scope.push_back({"t", Rep});
    Scope.push_back({"u", Rep});
    for (std::string &Line : Lines)
      Line += ";\n";
    std::string &Changed = Lines[Random.below(Lines.size())];
    unsigned Roll = Random.below(100);
    if (Roll < 8)
      Changed.clear();
    else if (Roll < 16)
      std::swap(Changed, Lines.back());
    else if (Roll < 24)
      Changed = "if thing != null then " + Changed + "fi;\n";
    else if (Roll < 50)
      Changed += block();
    return Text + join(Lines, "") + "fi";
  }

  const Plan &P;
  Dice &Random;
  Ty Home;
  size_t Rank;
  /// Null in a constructor and in Main.
  const MethodPlan *Current = nullptr;
  std::vector<Term> Scope;
  std::vector<std::string> Guards;
  unsigned Locals = 0;
};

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
    Text += M.Body.empty()
                ? BodyGenerator(P, Random, Home, Entry.index()).method(M)
                : M.Body;
    Text += "}\n";
  }
  return Text;
}

} // namespace

std::string generateProgram(uint64_t Seed) {
  Dice Random(Seed);
  Plan P(Random);
  // Own constructs reps, so it cannot do so if the base of Rep makes an owner.
  bool RepBaseMakesOwner = Random.percent(2);
  std::string Text = P.Extended ? "global Object shared;\n" : "";
  for (Ty C : {Client, SubClient, OwnBase, Own, SubOwn, RepBase, Rep, SubRep}) {
    Text += C == Own ? "owner " : C == Rep ? "rep " : "";
    Text += "class " + nameOf(C) + " extends " + nameOf(baseOf(C)) + " {\n";
    for (const FieldPlan &F : fields())
      if (F.Home == C)
        Text += (P.Extended && C == Rep ? "public " : "") + nameOf(F.Type) +
                " " + F.Name.str() + ";\n";
    std::string Con = BodyGenerator(P, Random, C, 0).constructor();
    if (RepBaseMakesOwner)
      Con = C == RepBase ? "link := new Own" : "";
    if (!Con.empty())
      Text += "con {" + Con + "}\n";
    Text += generateMethods(P, Random, C) + "}\n";
  }
  Text += generateMethods(P, Random, Unit);
  std::string Body = BodyGenerator(P, Random, Main, P.Methods.size()).main();
  if (P.Extended)
    Body = "var Object e; try\n" + Body + "catch (e) skip yrt";
  return Text + "class Main { unit main() {\n" + Body + "} }\n";
}

} // namespace confine::soundness
