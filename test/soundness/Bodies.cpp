//===- Bodies.cpp - Random commands ---------------------------------------===//
//
// The generator knows nothing of the safety rules. No expression here makes two
// random choices, since their order would depend on the compiler.
//
//===----------------------------------------------------------------------===//

#include "Bodies.h"
#include "FieldIdioms.h"
#include "Idioms.h"
#include "Operands.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace confine::soundness {
namespace {

class BodyGenerator : Operands {
public:
  /// The body may call the first \p Rank methods of \p P. A constructor may
  /// call none.
  BodyGenerator(const Plan &P, Dice &Random, Ty Home, size_t Rank)
      : Operands(P, Random, Home, /*InConstructor=*/!Rank), P(P),
        Random(Random), Home(Home), Rank(Rank) {}

  std::string method(const MethodPlan &M) {
    Current = &M;
    for (const auto &Param : enumerate(M.Params))
      if (Param.value() < OwnedNode)
        Scope.push_back({"p" + utostr(Param.index()), Param.value()});
    switch (M.Style) {
    case MethodPlan::Idiom:
      return idiom();
    case MethodPlan::FieldIdiom:
    case MethodPlan::Handover:
      return fieldIdiom();
    case MethodPlan::Callback:
      return callback();
    case MethodPlan::Tour:
      return tour();
    case MethodPlan::Random:
      break;
    }
    std::string Text = commands(1 + Random.below(4));
    if (M.Result != Unit)
      Text += guarded("result := " + operand(M.Result));
    return Text;
  }

  std::string constructor() {
    if (Home == Own) {
      std::string Text = fillFields(P, Random);
      if (P.HasRepClasses)
        Text += "first := new Rep; Rep r := new SubRep; second := r;\n";
      return Text + (Random.percent(30) ? update() : "");
    }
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
    if (P.HasNodes)
      Text += declare(Node, "new Node");
    std::vector<const MethodPlan *> Interface = interface();
    for (size_t N = 1 + 3 * Interface.size(); N; --N)
      Text += N == 1 || Random.percent(8) ? command()
                                          : call(*Random.pick(Interface));
    return Text;
  }

private:
  std::vector<const MethodPlan *> interface() const {
    std::vector<const MethodPlan *> Methods;
    for (const MethodPlan &M : P.Methods)
      if (M.Body.empty() && !M.isInternal() && M.Style != MethodPlan::Callback)
        Methods.push_back(&M);
    return Methods;
  }

  std::string update() {
    Term Place = Home != Unit && Random.percent(60) ? Scope[0] : path();
    if (!select(Place))
      return "";
    if (Place.Last && Place.Last->Shape == FieldPlan::Embedded)
      select(Place);
    use(Place);
    if (!Place.Last || Place.Last->Shape != FieldPlan::Owned)
      return guarded(Place.Text + " := " + operand(Place.Type));
    std::string From = Home == Own && Random.percent(60) ? ownedSlot() : "";
    if (!From.empty())
      return guarded(moveCommands(From, Place.Text));
    return guarded(Place.Text +
                   (Random.percent(70) ? " := new Node" : " := null"));
  }

  /// An `owned` slot of some owner, or nothing. Nothing is moved out of a
  /// client's node, since the client may have an alias for it.
  std::string ownedSlot() {
    std::string Owner = find(Own);
    if (Owner.empty())
      return "";
    if (Owner != "self")
      require(Owner + " != null");
    if (P.has("items") && Random.percent(50))
      return itemOf(Owner + ".items", OwnedNode);
    if (P.has("part") && (!P.has("sole") || Random.percent(50)))
      return Owner + ".part.own";
    return P.has("sole") ? Owner + ".sole" : "";
  }

  /// Reads an item of a container, or adds one.
  std::string useContainer() {
    bool Plain = P.has("seen") && (!P.has("items") || Random.percent(50));
    std::string Container = Plain ? "seen" : "items";
    if (Random.percent(50))
      return declare(Node, itemOf(Container, Node));
    if (Plain)
      return guarded(itemOf(Container, Node) + " := " + operand(Node));
    std::string From = ownedSlot();
    return guarded(From.empty()
                       ? "skip"
                       : moveCommands(From, itemOf(Container, OwnedNode)));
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
      require(Receiver + " != null");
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
    size_t OuterOwned = Owned.size();
    std::string Text = commands(1 + Random.below(2));
    Scope.resize(Outer);
    Owned.resize(OuterOwned);
    return Text;
  }

  std::string branch() {
    Term Tested = path();
    if (!Tested.Guards.empty())
      return "";
    std::string Test = Tested.Text + (Tested.Type == Bool ? "" : " != null");
    std::string Text =
        "if " + (P.HasNodes && Random.percent(30) ? "?" : Test) + " then\n";
    Text += block();
    if (Random.percent(50))
      Text += "else\n" + block();
    return Text + "fi;\n";
  }

  std::string traverse() {
    Ty Linked = P.adapt(Rep, Random);
    std::string Start =
        Linked == Rep || P.has("next") || P.has("kid") ? find(Linked) : "";
    if (Start.empty())
      return "";
    std::string Text = declare(Linked, Start);
    std::string Cursor = Scope.back().Text;
    Text += "while " + Cursor + " != null do\n" + block();
    const char *Step = Linked == Rep   ? ".getNext()"
                       : P.has("next") ? ".next"
                                       : ".kid";
    return Text + "if " + Cursor + " != null then " + Cursor + " := " + Cursor +
           Step + " fi od;\n";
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
    if (Home == Own && (P.has("items") || P.has("seen")) && Random.percent(15))
      return useContainer();
    unsigned Roll = Random.below(P.Extended ? 108 : 100);
    if (Roll < 42)
      return anyCall();
    if (Roll < 72)
      return update();
    if (Roll < 85) {
      static constexpr Ty Types[] = {Object, Object, Rep, Rep, Own, RepBase};
      Ty Type = P.adapt(Random.pick(Types), Random);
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

  /// Calls an owner that may be in the middle of a method.
  std::string callback() {
    std::string Text = "if not busy then busy := true;\n"
                       "Own a := peer; Own b := null;\n"
                       "if a != null then b := a.getPeer() fi;\n";
    Scope.push_back({"a", Own});
    Scope.push_back({"b", Own});
    std::vector<const MethodPlan *> Interface = interface();
    for (unsigned N = 0; N != 2; ++N)
      Text += call(*Random.pick(Interface));
    return Text + "busy := false fi";
  }

  /// \p Lines as they stand, or with a slip of the kind that people make.
  std::string withSlip(std::vector<std::string> Lines, bool MayAdd) {
    for (std::string &Line : Lines)
      Line += ";\n";
    std::string &Changed = Lines[Random.below(Lines.size())];
    unsigned Roll = Random.below(100);
    if (Roll < 8)
      Changed.clear();
    else if (Roll < 16)
      std::swap(Changed, Lines.back());
    else if (Roll < 24)
      Changed = (P.HasNodes ? "if ? then " : "if thing != null then ") +
                Changed + "fi;\n";
    else if (Roll < 30 && P.HasNodes)
      Changed += "if user != null then user.notify() fi;\n";
    else if (Roll < 50 && MayAdd)
      Changed += block();
    return join(Lines, "");
  }

  std::string idiom() {
    std::vector<std::string> Lines = pickIdiom(Random);
    Scope.push_back({"t", Rep});
    Scope.push_back({"u", Rep});
    return "if p0 != null then Rep t := null; Rep u := null;\n" +
           withSlip(std::move(Lines), /*MayAdd=*/true) + "fi";
  }

  std::string fieldIdiom() {
    Scope.push_back({"t", Node});
    std::string Text =
        "var Node t; var Node w; var owned Node o;\n" +
        withSlip(Current->Lines, Current->Style != MethodPlan::Handover);
    return Current->Params.empty() ? Text : "if p0 != null then " + Text + "fi";
  }

  const Plan &P;
  Dice &Random;
  Ty Home;
  size_t Rank;
  /// Null in a constructor and in Main.
  const MethodPlan *Current = nullptr;
};

} // namespace

std::string generateBody(const Plan &P, Dice &Random, Ty Home, size_t Rank) {
  return BodyGenerator(P, Random, Home, Rank).method(P.Methods[Rank]);
}

std::string generateConstructor(const Plan &P, Dice &Random, Ty Home) {
  return BodyGenerator(P, Random, Home, 0).constructor();
}

std::string generateMain(const Plan &P, Dice &Random) {
  return BodyGenerator(P, Random, Main, P.Methods.size()).main();
}

} // namespace confine::soundness
