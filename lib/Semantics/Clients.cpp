//===- Clients.cpp - Random clients of a class table ----------------------===//

#include "Clients.h"
#include "confine/Core/Printer.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/SetVector.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FormatVariadic.h"

using namespace llvm;
using namespace confine::core;

namespace confine::semantics {

static std::string spell(Type T) {
  if (!T.Of)
    return describe(T);
  return (T.ReadOnly ? "readonly " : "") +
         std::string(T.Owned ? "owned " : "") + quoteName(T.Of->Name) +
         std::string(T.Indirection, '*');
}

/// The methods that a client can call on an object of class \p C.
static void collectMethods(const Class *C, std::vector<const Function *> &Out) {
  for (const Function *M : C->Methods)
    if (M->self() && !M->Module && M->Visibility == Access::Public &&
        (M->Purpose == Function::Ordinary ||
         M->Purpose == Function::Assignment) &&
        none_of(Out, [M](const Function *F) { return F->Name == M->Name; }))
      Out.push_back(M);
  for (const Class *Base : C->Bases)
    collectMethods(Base, Out);
}

static std::vector<const Function *> methodsOf(const Class *C) {
  std::vector<const Function *> Methods;
  collectMethods(C, Methods);
  return Methods;
}

class ClientGenerator::Builder {
public:
  Builder(const ClientGenerator &G, Dice &Random) : G(G), Random(Random) {}

  Client build(unsigned Calls, bool Reentrant) {
    std::vector<const Class *> Owners;
    copy_if(G.Classes, std::back_inserter(Owners),
            [](const Class *C) { return C->isOwner(); });
    for (unsigned N = Owners.empty() ? 0 : 1 + Random.below(2); N; --N)
      construct(Random.pick(Owners));
    for (unsigned I = 0; I != Calls; ++I)
      call(Reentrant && Random.percent(15));
    return std::move(Out);
  }

private:
  std::string add(Type Ty, const std::string &Value) {
    std::string Field = "v" + utostr(Out.Actions.size());
    Out.Actions.push_back({Field + " := " + Value, Field, Ty});
    return Field;
  }

  std::string construct(const Class *C) {
    if (C->isOwner() || methodsOf(C).empty() || Random.percent(20))
      return add(Type::get(C), "new " + quoteName(C->Name));
    std::string Field =
        add(Type::get(C), formatv("(new {0}).{1}Attach(self)",
                                  quoteName((G.Name + C->Name).str()), G.Name));
    Out.Actions.back().Probed = C;
    return Field;
  }

  std::string argument(Type Ty) {
    std::vector<std::string> Held;
    for (const Client::Action &A : Out.Actions)
      if (!A.Field.empty() && isSubtype(A.Ty, Ty))
        Held.push_back(A.Field);
    if (!Held.empty() && Random.percent(50))
      return Random.pick(Held);
    if (Ty.K == Type::Bool)
      return Random.percent(50) ? "true" : "false";
    if (Ty.K == Type::Int)
      return itostr(static_cast<int>(Random.below(6)) - 1);
    if (Ty.K == Type::Unit)
      return "it";
    std::vector<const Class *> Fitting;
    copy_if(G.Classes, std::back_inserter(Fitting),
            [Ty](const Class *C) { return isSubtype(Type::get(C), Ty); });
    if (Fitting.empty() || Random.percent(5))
      return "null";
    return construct(Random.pick(Fitting));
  }

  void call(bool InCallback) {
    std::vector<size_t> Receivers;
    for (const auto &A : enumerate(Out.Actions))
      if (const Class *C = A.value().Ty.target())
        Receivers.insert(Receivers.end(), C->isOwner() ? 6 : 1, A.index());
    if (Receivers.empty())
      return;
    Client::Action Receiver = Out.Actions[Random.pick(Receivers)];
    std::vector<const Function *> Methods = methodsOf(Receiver.Ty.Of);
    if (Methods.empty())
      return;
    const Function *M = Random.pick(Methods);
    std::vector<std::string> Arguments;
    for (const Variable *Param : drop_begin(M->Params))
      Arguments.push_back(argument(Param->Ty));
    std::string Call = formatv("{0}.{1}({2})", Receiver.Field,
                               quoteName(M->Name), join(Arguments, ", "));
    if (M->Result->Ty.K == Type::Unit)
      Out.Actions.push_back({Call, "", {}});
    else
      add(M->Result->Ty, Call);
    Out.Actions.back().InCallback = InCallback;
  }

  const ClientGenerator &G;
  Dice &Random;
  Client Out;
};

ClientGenerator::ClientGenerator(const Program &Old, const Program &New) {
  copy_if(Old.classes(), std::back_inserter(Classes),
          [](const Class *C) { return !C->isRep() && !C->Hidden; });
  auto Clashes = [&](const Class *C) {
    return C->Name.take_front(Name.size()) == Name;
  };
  while (any_of(Old.classes(), Clashes) || any_of(New.classes(), Clashes))
    Name += '_';
}

Client ClientGenerator::generate(Dice &Random, unsigned Calls,
                                 bool Reentrant) const {
  return Builder(*this, Random).build(Calls, Reentrant);
}

std::string ClientGenerator::printProbe(const Class &Base) const {
  std::string Probe = quoteName((Name + Base.Name).str());
  std::string Text =
      formatv("class {0} extends {1} {{\n  {2} {2}Home;\n"
              "  {0} {2}Attach({2} c) {{ {2}Home := c; result := self }\n",
              Probe, quoteName(Base.Name), Name);
  unsigned Number = 0;
  for (const Function *M : methodsOf(&Base)) {
    std::vector<std::string> Params;
    std::string Body = formatv("{0}Home.log(self, {1})", Name, ++Number);
    for (const Variable *V : drop_begin(M->Params)) {
      std::string Param = quoteName(V->Name);
      Params.push_back(spell(V->Ty) + " " + Param);
      if (V->Ty.K != Type::Unit)
        Body += formatv("; {0}Home.log({1}, 0)", Name, Param).str();
    }
    Text += formatv("  {0} {1}({2}) {{ {3}; {4}Home.react() }\n",
                    spell(M->Result->Ty), quoteName(M->Name),
                    join(Params, ", "), Body, Name)
                .str();
  }
  return Text + "}\n";
}

std::string ClientGenerator::print(const Client &C) const {
  SetVector<const Class *> Probed;
  std::string Fields;
  std::string Main;
  std::string Callback;
  for (const Client::Action &A : C.Actions) {
    if (A.Probed)
      Probed.insert(A.Probed);
    if (!A.Field.empty())
      Fields += "  " + spell(A.Ty) + " " + A.Field + ";\n";
    if (A.InCallback)
      Callback += "      " + A.Command + ";\n";
    else
      Main += "    " + A.Command + ";\n";
  }
  std::string Text =
      "class " + Name + " {\n" + Fields + "  unit main() {\n" + Main + "  }\n";
  if (Probed.empty())
    return Text + "}\n";
  Text += "  bool reacted;\n  unit react() {\n    if not reacted then\n"
          "      reacted := true;\n" +
          Callback + "    fi\n  }\n";
  Text += formatv("  {0}_Log last;\n"
                  "  unit log(any what, int n) {{ last := (new "
                  "{0}_Log).set(what, n, last) }\n}\n"
                  "class {0}_Log {{\n  any what; int method; {0}_Log before;\n"
                  "  {0}_Log set(any w, int m, {0}_Log b) {{\n"
                  "    what := w; method := m; before := b; result := self\n"
                  "  }\n}\n",
                  Name)
              .str();
  for (const Class *Base : Probed)
    Text += printProbe(*Base);
  return Text;
}

} // namespace confine::semantics
