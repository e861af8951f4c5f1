//===- Parser.cpp - Parsing declarations ----------------------------------===//
//
// A name may be used before it is declared, so the tokens are read three times:
// for the classes, for the members, and for the bodies.
//
//===----------------------------------------------------------------------===//

#include "confine/Core/Parser.h"
#include "Reader.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;

namespace confine::core {
namespace {

/// Counts the paths from \p From down \p Budget. False if it runs out, as it
/// does on a cycle.
template <typename Node, typename Edges>
bool fitsBudget(const Node *From, Edges Next, unsigned &Budget) {
  return all_of(Next(From), [&](const Node *To) {
    return Budget-- && fitsBudget(To, Next, Budget);
  });
}

class DeclarationParser : Reader {
public:
  using Reader::Reader;

  void run() {
    parseHeader();
    declareClasses();
    while (!In.atEnd())
      parseTopLevel();
    checkHierarchy();
    for (const Deferred &D : Later)
      resolveOverrides(D);
    for (const Deferred &D : Later)
      checkAncestors<Function>(
          D.F, *D.Name, "overrides",
          [](const Function *F) -> ArrayRef<const Function *> {
            return F->Overrides;
          });
    for (const Deferred &D : Later) {
      In.seek(D.BodyAt);
      if (In.peek().is("{"))
        parseBody(*this, *D.F, D.ParamNames);
    }
  }

private:
  using Modifiers = SmallVector<const Token *, 4>;

  /// The parts of a function that wait until every member is known.
  struct Deferred {
    Function *F = nullptr;
    const Token *Name = nullptr;
    SmallVector<const Token *, 3> ParamNames;
    size_t OverridesAt = 0;
    size_t BodyAt = 0;
  };

  void parseHeader() {
    if (!In.peek().is("core") || In.peek(1).K != Token::Number)
      return;
    In.take();
    const Token &Version = In.take();
    if (Version.Text != utostr(FormatVersion))
      In.fail(Version, "the file has format version " + Version.Text +
                           ", and this Confine reads version " +
                           Twine(FormatVersion));
    P.Relaxed = In.accept("relaxed");
    Located = In.accept("located");
    In.expect(";");
  }

  void declareClasses() {
    Classes["Object"] = P.object();
    size_t Start = In.tell();
    while (!In.atEnd()) {
      if (!In.take().is("class"))
        continue;
      const Token &Name = name();
      if (!Classes.try_emplace(Name.Text, P.addClass(Name.Text)).second)
        redeclared("class", Name);
      ClassNames.push_back(&Name);
    }
    In.seek(Start);
  }

  void redeclared(StringRef What, const Token &Name) {
    In.fail(Name, What + " '" + Name.Text + "' is already declared");
  }

  Modifiers parseModifiers() {
    Modifiers Words;
    while (In.peek().K == Token::Word && isModifier(In.peek().Text))
      Words.push_back(&In.take());
    return Words;
  }

  template <typename Node>
  void apply(const Modifiers &Words, ArrayRef<Modifier<Node>> Known, Node &N,
             StringRef What, StringRef Default = "") {
    for (const Token *Word : Words) {
      const auto *Found =
          find_if(Known, [&](const auto &M) { return M.Word == Word->Text; });
      if (Found != Known.end())
        Found->Apply(N);
      else if (Word->Text != Default)
        In.fail(*Word, "'" + Word->Text + "' does not apply to " + What);
    }
  }

  void parseTopLevel() {
    const Token &First = In.peek();
    if (In.accept("misplaced")) {
      StringRef Text = string();
      P.BadAnnotations.push_back({origin(First), Text});
      In.expect(";");
      return;
    }
    if (In.accept("global")) {
      Type Ty = type();
      const Token &Name = name();
      Variable *G = P.addVariable(nullptr, Variable::Global, Name.Text, Ty);
      details(*G, Name);
      if (!Globals.try_emplace(Name.Text, G).second)
        redeclared("global", Name);
      In.expect(";");
      return;
    }
    Modifiers Words = parseModifiers();
    if (In.accept("class"))
      parseClass(Words);
    else
      parseMember(Words, nullptr);
  }

  void parseClass(const Modifiers &Words) {
    const Token &Name = name();
    if (In.failed())
      return;
    Class &C = *P.classes()[NextClass++];
    apply(Words, classModifiers(), C, "a class");
    details(C, Name);
    if (In.accept("extends"))
      C.Bases = parseClassList();
    else
      C.Bases.push_back(P.object());
    if (In.accept("in"))
      C.Enclosing = className();
    In.expect("{");
    while (!In.atEnd() && !In.peek().is("}"))
      parseMember(parseModifiers(), &C);
    In.expect("}");
  }

  SmallVector<const Class *, 1> parseClassList() {
    SmallVector<const Class *, 1> List;
    do
      List.push_back(className());
    while (In.accept(","));
    return List;
  }

  void parseMember(Modifiers Words, Class *Parent) {
    if (Parent && In.peek().is("con")) {
      const Token &Name = In.take();
      if (Parent->Con)
        redeclared("constructor", Name);
      Deferred D{P.addCon(Parent), &Name, {nullptr}};
      apply(Words, functionModifiers(), *D.F, "a constructor");
      details(*D.F, Name);
      parseFunctionEnd(std::move(D));
      return;
    }
    Type Ty = type();
    const Token &Name = name();
    Declaration Details;
    Details.Name = P.save(Name.Text);
    details(Details, Name);
    if (Parent && !In.peek().is("(")) {
      Field *F = P.addField(Parent, "", Ty);
      static_cast<Declaration &>(*F) = Details;
      apply(Words, fieldModifiers(), *F, "a field", "private");
      if (!Fields.add(F, Name.Text))
        redeclared("field", Name);
      In.expect(";");
      return;
    }
    Deferred D{P.addFunction(Parent, "", Ty), &Name, {}};
    static_cast<Declaration &>(*D.F) = Details;
    size_t Count = Words.size();
    erase_if(Words, [](const Token *T) { return T->is("static"); });
    apply(Words, functionModifiers(), *D.F, "a function", "public");
    // Older files tell a destructor by its name alone.
    if (Parent && D.F->Purpose == Function::Ordinary &&
        D.F->display().take_front() == "~")
      D.F->Purpose = Function::Destructor;
    if (!Functions.add(D.F, Name.Text))
      redeclared(Parent ? "method" : "function", Name);
    parseParameters(D, Parent && Words.size() == Count);
    parseFunctionEnd(std::move(D));
  }

  void parseParameters(Deferred &D, bool NeedsSelf) {
    auto AddImplicitSelf = [&] {
      if (!NeedsSelf || !D.F->Params.empty())
        return;
      P.addVariable(D.F, Variable::Self, "self", Type::get(D.F->Parent));
      D.ParamNames.push_back(nullptr);
    };
    In.expect("(");
    if (!In.peek().is(")")) {
      do {
        bool NoEscape = In.accept("noescape");
        Type Ty = type();
        bool IsSelf = D.F->Params.empty() && In.peek().is("self");
        const Token &Name = IsSelf ? In.take() : name();
        if (!IsSelf)
          AddImplicitSelf();
        Variable *V = P.addVariable(
            D.F, IsSelf ? Variable::Self : Variable::Parameter, Name.Text, Ty);
        V->NoEscape = NoEscape;
        details(*V, Name);
        D.ParamNames.push_back(IsSelf ? nullptr : &Name);
      } while (In.accept(","));
    }
    AddImplicitSelf();
    In.expect(")");
  }

  void parseFunctionEnd(Deferred D) {
    if (In.peek().is("result")) {
      const Token &Name = In.take();
      details(*P.addVariable(D.F, Variable::Result, "result", D.F->Result->Ty),
              Name);
    }
    if (In.accept("overrides")) {
      D.OverridesAt = In.tell();
      skipBracketed("(", ")");
    }
    if (In.accept("friend"))
      D.F->FriendOf = parseClassList();
    D.BodyAt = In.tell();
    if (D.F->Def == Function::Defined || !In.accept(";"))
      skipBracketed("{", "}");
    Later.push_back(std::move(D));
  }

  void skipBracketed(StringRef Open, StringRef Close) {
    const Token &First = In.peek();
    In.expect(Open);
    for (size_t Depth = 1; Depth;) {
      if (In.atEnd() || In.peek().is("class"))
        return In.fail(First, "this '" + Open + "' is never closed");
      const Token &T = In.take();
      Depth += T.is(Open);
      Depth -= T.is(Close);
    }
  }

  template <typename Node, typename Edges>
  void checkAncestors(const Node *N, const Token &Name, StringRef Relation,
                      Edges Next) {
    unsigned Budget = MaxAncestors;
    if (!In.failed() && !fitsBudget(N, Next, Budget))
      In.fail(Name, "what '" + Name.Text + "' " + Relation +
                        " forms a cycle, or passes the limit of " +
                        Twine(MaxAncestors) + " ancestors");
  }

  void checkHierarchy() {
    for (auto [C, Name] : zip(P.classes(), ClassNames)) {
      checkAncestors<Class>(
          C, *Name, "extends",
          [](const Class *N) -> ArrayRef<const Class *> { return N->Bases; });
      checkAncestors<Class>(C, *Name, "is nested in", [](const Class *N) {
        return ArrayRef<const Class *>(&N->Enclosing, N->Enclosing ? 1 : 0);
      });
    }
  }

  void resolveOverrides(const Deferred &D) {
    if (In.failed())
      return;
    if (!D.OverridesAt) {
      if (!D.Name->is("con"))
        D.F->Overrides = Functions.inherited(D.F->Parent, D.Name->Text);
      return;
    }
    In.seek(D.OverridesAt + 1);
    if (In.accept(")"))
      return;
    do
      D.F->Overrides.push_back(functionName());
    while (In.accept(","));
    In.expect(")");
  }

  std::vector<const Token *> ClassNames;
  size_t NextClass = 0;
  std::vector<Deferred> Later;
};

} // namespace

Expected<std::unique_ptr<Program>> parse(StringRef Text, StringRef FileName) {
  auto Table = std::make_shared<PositionTable>();
  auto P = std::make_unique<Program>();
  P->Locations = Table;
  TokenStream In(Text, FileName, *Table);
  DeclarationParser(In, *P).run();
  if (In.failed())
    return make_error<StringError>(In.error(), inconvertibleErrorCode());
  return P;
}

} // namespace confine::core
