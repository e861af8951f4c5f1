//===- ExprParser.cpp - Parsing expressions -------------------------------===//

#include "ExprParser.h"
#include "confine/Core/Parser.h"
#include "confine/Core/Printer.h"
#include "confine/Core/Typing.h"

using namespace llvm;

namespace confine::core {

void ExprParser::checkNesting(unsigned Levels) {
  if (Levels > MaxNesting)
    In.fail(In.peek(),
            "nesting is deeper than the limit of " + Twine(MaxNesting));
}

const Expr *ExprParser::finish(Expr E) {
  E.Ty = deriveType(E);
  const Expr *Added = P.add(E);
  if (E.Left) {
    unsigned Height =
        1 + std::max(Heights.lookup(E.Left), Heights.lookup(E.Right));
    Heights[Added] = Height;
    checkNesting(Height);
  }
  return Added;
}

const Expr *ExprParser::make(Expr::Kind K, const Expr *Left,
                             const Expr *Right) {
  return finish({K, {}, Left, Right});
}

const Expr *ExprParser::constant(Type::Kind K, int64_t Number) {
  Expr E{Expr::Constant, Type::get(K)};
  E.Number = Number;
  return finish(E);
}

const Expr *ExprParser::read(const Variable *V) {
  return finish({Expr::Read, {}, nullptr, nullptr, V});
}

const Expr *ExprParser::select(const Expr *Object, const Field *Member) {
  return finish({Expr::Select, {}, Object, nullptr, nullptr, Member});
}

const Expr *ExprParser::self(const Token &At) {
  return F.self() ? read(F.self()) : fail(At, "there is no 'self' here");
}

const Expr *ExprParser::fail(const Token &At, const Twine &Cause) {
  In.fail(At, Cause);
  return constant(Type::Null);
}

const Expr *ExprParser::force(const Expr *E) {
  if (E)
    return E;
  Stmt &Last = Emitted.back();
  Last.Target = P.addVariable(&F, Variable::Temporary, "",
                              Last.Callee ? Last.Callee->Result->Ty : Last.Ty);
  return read(Last.Target);
}

const Expr *ExprParser::parseExpr() {
  const Expr *Left = parseSum();
  const Token &Operator = In.peek();
  if (In.accept("is"))
    return finish(
        {Expr::Is, {}, force(Left), nullptr, nullptr, nullptr, R.className()});
  if (!In.accept("=") && !In.accept("!=") && !In.accept("<"))
    return Left;
  Left = force(Left);
  const Expr *Test = make(Operator.is("<") ? Expr::Less : Expr::Equal, Left,
                          force(parseSum()));
  return Operator.is("!=") ? make(Expr::Not, Test) : Test;
}

const Expr *ExprParser::parseSum() {
  const Expr *Left = parseTerm();
  while (In.peek().is("+") || In.peek().is("-")) {
    Expr::Kind K = In.take().is("+") ? Expr::Add : Expr::Subtract;
    Left = force(Left);
    Left = make(K, Left, force(parseTerm()));
  }
  return Left;
}

const Expr *ExprParser::parseTerm() {
  const Expr *Left = parseUnary();
  while (In.accept("mod")) {
    Left = force(Left);
    Left = make(Expr::Modulo, Left, force(parseUnary()));
  }
  return Left;
}

bool ExprParser::atCast() const {
  if (!In.peek().is("("))
    return false;
  const Token &First = In.peek(1);
  return Reader::isTypeWord(First) ||
         (Reader::isName(First) && !Scope.count(First.Text) &&
          R.Classes.count(First.Text) &&
          (In.peek(2).is(")") || In.peek(2).is("*")));
}

const Expr *ExprParser::parseUnary() {
  Level Nested(*this);
  const Token &First = In.peek();
  if (In.accept("not"))
    return make(Expr::Not, force(parseUnary()));
  if (In.accept("*"))
    return make(Expr::Load, force(parseUnary()));
  if (In.accept("&")) {
    Expr Place = *force(parseUnary());
    if (Place.K != Expr::Read && Place.K != Expr::Select)
      return fail(First, "only a variable or a field has an address");
    Place.K = Place.K == Expr::Read ? Expr::VarAddress : Expr::SlotAddress;
    return finish(Place);
  }
  if (!atCast())
    return parsePostfix();
  In.take();
  Type Ty = R.type();
  In.expect(")");
  return finish({Expr::Cast, Ty, force(parseUnary())});
}

const Expr *ExprParser::parsePostfix() {
  const Expr *E = parsePrimary();
  while (true) {
    if (In.accept("[]"))
      E = make(Expr::Index, force(E));
    else if (In.accept("."))
      E = parseMember(force(E));
    else
      return E;
  }
}

const Expr *ExprParser::parseMember(const Expr *Object) {
  Type Holder = Object->Ty;
  if (In.peek(1).is("::")) {
    Holder = Type::get(R.className());
    In.take();
  }
  const Token &Name = R.name();
  bool IsCall = In.peek().is("(");
  if (IsCall) {
    if (const Function *M = R.Functions.find(Holder.target(), Name.Text))
      return parseCall(M, Dispatch::Dynamic, Object);
  } else if (const Field *Member = R.Fields.find(Holder.target(), Name.Text)) {
    return select(Object, Member);
  }
  return fail(Name, "type '" + describe(Holder) + "' has no " +
                        (IsCall ? "method '" : "field '") + Name.Text + "'");
}

ArrayRef<const Expr *> ExprParser::parseOperands(const Expr *Receiver) {
  SmallVector<const Expr *, 4> Operands;
  if (Receiver)
    Operands.push_back(Receiver);
  In.expect("(");
  if (!In.peek().is(")")) {
    do
      Operands.push_back(parseValue());
    while (In.accept(","));
  }
  In.expect(")");
  return P.save<Expr>(Operands);
}

const Expr *ExprParser::parseCall(const Function *Callee, Dispatch How,
                                  const Expr *Receiver) {
  ArrayRef<const Expr *> Operands = parseOperands(Receiver);
  Stmt &Call = Emitted.emplace_back();
  Call.K = Stmt::Call;
  Call.How = How;
  Call.Callee = Callee;
  Call.Operands = Operands;
  return nullptr;
}

const Expr *ExprParser::parseNew() {
  Stmt &New = Emitted.emplace_back();
  New.K = Stmt::New;
  New.Ty = R.type();
  if (In.accept("("))
    In.expect(")");
  return nullptr;
}

const Expr *ExprParser::parseSuperCall() {
  const Token &Super = In.take();
  if (!In.accept("."))
    return parseCall(R.functionName(), Dispatch::Super, nullptr);
  const Token &Name = R.name();
  auto Inherited = R.Functions.inherited(F.Parent, Name.Text);
  if (Inherited.empty())
    return fail(Name, "no superclass has a method '" + Name.Text + "'");
  return parseCall(Inherited[0], Dispatch::Super, self(Super));
}

const Expr *ExprParser::parseNumber() {
  std::string Text = In.accept("-") ? "-" : "";
  if (In.peek().K != Token::Number)
    In.expected("a number");
  const Token &Digits = In.take();
  Text += Digits.Text;
  int64_t Number = 0;
  if (StringRef(Text).getAsInteger(10, Number))
    return fail(Digits, "'" + Text + "' is not a 64-bit integer");
  return constant(Type::Int, Number);
}

const Expr *ExprParser::parseParenthesised() {
  const Expr *Inner = parseExpr();
  if (In.accept(":")) {
    Inner = force(Inner);
    Expr Ascribed = *Inner;
    Ascribed.Ty = R.type();
    unsigned Height = Heights.lookup(Inner);
    Inner = P.add(Ascribed);
    Heights[Inner] = Height;
  }
  In.expect(")");
  return Inner;
}

/// A bare name is a variable, else a member of `self`, else a global.
const Expr *ExprParser::parseName() {
  bool IsGlobal = In.peek().is("::");
  if (In.peek(1).is("::") || (IsGlobal && In.peek(2).is("(")))
    return parseCall(R.functionName(), Dispatch::Static, nullptr);
  In.accept("::");
  const Class *Home = IsGlobal ? nullptr : F.Parent;
  const Token &Name = In.peek();
  if (In.peek(1).is("(")) {
    const Function *Method = R.Functions.find(Home, Name.Text);
    if (!Method)
      return parseCall(R.functionName(), Dispatch::Static, nullptr);
    In.take();
    return Method->self() ? parseCall(Method, Dispatch::Dynamic, self(Name))
                          : parseCall(Method, Dispatch::Static, nullptr);
  }
  In.take();
  if (const Variable *V = IsGlobal ? nullptr : Scope.lookup(Name.Text))
    return read(V);
  if (const Field *Member = R.Fields.find(Home, Name.Text))
    return select(self(Name), Member);
  if (const Variable *G = R.Globals.lookup(Name.Text))
    return read(G);
  return fail(Name, "unknown variable '" + Name.Text + "'");
}

const Expr *ExprParser::parsePrimary() {
  const Token &First = In.peek();
  if (Reader::isName(First) || First.K == Token::Temporary || First.is("::"))
    return parseName();
  if (First.K == Token::Number || First.is("-"))
    return parseNumber();
  if (First.is("super"))
    return parseSuperCall();
  if (In.accept("("))
    return parseParenthesised();
  if (In.accept("self"))
    return self(First);
  if (In.accept("result"))
    return read(F.Result);
  if (In.accept("null"))
    return constant(Type::Null);
  if (In.accept("it"))
    return constant(Type::Unit);
  if (In.accept("true") || In.accept("false"))
    return constant(Type::Bool, First.is("true"));
  if (In.accept("?"))
    return finish({Expr::Unknown, Type::get(Type::Bool)});
  if (In.accept("new"))
    return parseNew();
  if (In.accept("dynamic"))
    return parseCall(R.functionName(), Dispatch::Dynamic, nullptr);
  if (In.accept("element") || In.accept("either")) {
    ArrayRef<const Expr *> Operands = parseOperands();
    if (First.is("element"))
      return Operands.size() == 1 ? make(Expr::Element, Operands[0])
                                  : fail(First, "'element' takes one operand");
    return Operands.size() == 2 ? make(Expr::Either, Operands[0], Operands[1])
                                : fail(First, "'either' takes two operands");
  }
  In.expected("an expression");
  return constant(Type::Null);
}

} // namespace confine::core
