//===- BodyParser.cpp - Parsing commands ----------------------------------===//

#include "ExprParser.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;

namespace confine::core {
namespace {

class BodyParser : ExprParser {
public:
  BodyParser(Reader &R, Function &F) : ExprParser(R, F) {}

  void run(ArrayRef<const Token *> ParamNames) {
    for (auto [Name, Param] : zip(ParamNames, F.Params))
      if (Name)
        bind(*Name, Param);
    In.expect("{");
    parseSequence();
    In.expect("}");
    F.Body = takeBlock(0);
  }

private:
  void bind(const Token &Name, const Variable *V) {
    if (Scope.try_emplace(Name.Text, V).second)
      Bound.push_back(Name.Text);
    else
      In.fail(Name, "variable '" + Name.Text + "' is already declared");
  }

  /// Moves the commands from \p Start on into a block.
  Block takeBlock(size_t Start) {
    SmallVector<const Stmt *, 0> Body;
    for (const Stmt &S : drop_begin(Emitted, Start))
      Body.push_back(P.add(S));
    Emitted.resize(Start);
    return P.save<Stmt>(Body);
  }

  Block parseBlock() {
    size_t Start = Emitted.size();
    parseSequence();
    return takeBlock(Start);
  }

  bool atSequenceEnd() const {
    const Token &T = In.peek();
    return In.atEnd() || T.is("}") || T.is("else") || T.is("fi") ||
           T.is("od") || T.is("catch") || T.is("yrt");
  }

  /// A local is in scope to the end of the sequence that declares it.
  void parseSequence() {
    Level Nested(*this);
    size_t Outer = Bound.size();
    while (!atSequenceEnd()) {
      bool Declares = atDeclaration();
      parseCommand();
      if (!atSequenceEnd() && !(Declares && In.accept("in")))
        In.expect(";");
    }
    while (Bound.size() > Outer)
      Scope.erase(Bound.pop_back_val());
  }

  // `unknown`, `unseen` and `effect` are no keywords, since older files may use
  // them as names. No name can be followed by what follows them here.
  bool atUnknown() const {
    return In.peek().is("unknown") && In.peek(1).K == Token::String;
  }
  bool atUnseen() const {
    return In.peek().is("unseen") && Reader::isName(In.peek(1));
  }
  bool atEffect() const {
    return In.peek().is("effect") && In.peek(1).K == Token::Word &&
           In.peek(2).is("(");
  }

  bool atDeclaration() const {
    const Token &Second = In.peek(1);
    if (atEffect())
      return false;
    return In.peek().is("var") || Reader::isTypeWord(In.peek()) ||
           (Reader::isName(In.peek()) &&
            (Reader::isName(Second) || Second.K == Token::Temporary ||
             Second.is("*")));
  }

  /// Gives the position of a command to all that it has emitted so far.
  Span locate(size_t Start, const Token &First) {
    Span At = R.origin(First);
    for (Stmt &S : drop_begin(Emitted, Start))
      S.At = At;
    return At;
  }

  Stmt &emit(Stmt::Kind K, ArrayRef<const Expr *> Operands = {}) {
    Stmt &S = Emitted.emplace_back();
    S.K = K;
    S.Operands = P.save(Operands);
    return S;
  }

  void parseCommand() {
    const Token &First = In.peek();
    size_t Start = Emitted.size();
    if (In.accept("{")) {
      parseSequence();
      In.expect("}");
    } else if (In.accept("if")) {
      parseIf(First);
    } else if (In.accept("while")) {
      parseWhile(First);
    } else if (In.accept("try")) {
      parseTry(First);
    } else {
      parseSimpleCommand();
      locate(Start, First);
    }
  }

  void parseIf(const Token &First) {
    size_t Start = Emitted.size();
    if (atUnseen()) {
      In.take();
      const Expr *Maybe = P.add(Expr{Expr::Unknown, Type::get(Type::Bool)});
      emit(Stmt::If, Maybe).Callee = R.functionName();
    } else {
      emit(Stmt::If, parseValue());
    }
    size_t If = Emitted.size() - 1;
    locate(Start, First);
    In.expect("then");
    Block Then = parseBlock();
    Block Else = In.accept("else") ? parseBlock() : Block();
    In.expect("fi");
    Emitted[If].Body = Then;
    Emitted[If].Else = Else;
  }

  void parseWhile(const Token &First) {
    size_t Start = Emitted.size();
    emit(Stmt::While, parseValue());
    size_t While = Emitted.size() - 1;
    locate(Start, First);
    In.expect("do");
    parseSequence();
    In.expect("od");
    // The calls in the condition run again after each round.
    for (size_t I = Start; I != While; ++I)
      Emitted.push_back(Emitted[I]);
    Block Body = takeBlock(While + 1);
    Emitted[While].Body = Body;
  }

  void parseTry(const Token &First) {
    size_t Try = Emitted.size();
    emit(Stmt::Try);
    locate(Try, First);
    Block Body = parseBlock();
    In.expect("catch");
    In.expect("(");
    if (!In.peek().is(")")) {
      const Token &Name = In.peek();
      const Expr *Caught = parseValue();
      if (Caught->K != Expr::Read)
        In.fail(Name, "'catch' takes a variable");
      Emitted[Try].Target = Caught->Var;
    }
    In.expect(")");
    Block Handler = parseBlock();
    In.expect("yrt");
    Emitted[Try].Body = Body;
    Emitted[Try].Else = Handler;
  }

  void parseSimpleCommand() {
    const Token &First = In.peek();
    if (In.accept("skip"))
      return;
    if (In.accept("abort") || In.accept("return")) {
      emit(First.is("abort") ? Stmt::Abort : Stmt::Return);
    } else if (In.accept("label") || In.accept("goto")) {
      Stmt &S = emit(First.is("goto") ? Stmt::Goto : Stmt::Label);
      if (In.peek().K != Token::Number ||
          In.peek().Text.getAsInteger(10, S.Mark))
        In.expected("the number of a label");
      In.take();
    } else if (In.accept("throw")) {
      if (atSequenceEnd() || In.peek().is(";") || In.peek().K == Token::Origin)
        emit(Stmt::Throw);
      else
        emit(Stmt::Throw, parseValue());
    } else if (First.is("untranslated") || atUnknown()) {
      parseGap();
    } else if (atEffect()) {
      parseEffect();
    } else if (atDeclaration()) {
      parseDeclaration();
    } else {
      parseAssignmentOrCall();
    }
  }

  /// A command that stands for code which the calculus does not show.
  void parseGap() {
    Stmt::Kind K = In.take().is("unknown") ? Stmt::Unknown : Stmt::Untranslated;
    StringRef Text = R.string();
    emit(K, parseOperands()).Text = Text;
  }

  void parseEffect() {
    In.take();
    const auto *Word =
        find_if(ActionWords, [&](StringRef W) { return In.accept(W); });
    if (Word == std::end(ActionWords))
      return In.expected("one of " + join(std::begin(ActionWords), Word, ", "));
    In.expect("(");
    emit(Stmt::Effect, parseValue()).Does =
        static_cast<Action>(Word - ActionWords);
    In.expect(")");
  }

  void parseDeclaration() {
    bool Bare = In.accept("var");
    Type Ty = R.type();
    bool IsTemporary = In.peek().K == Token::Temporary;
    const Token &Name = IsTemporary ? In.take() : R.name();
    Variable *V = P.addVariable(
        &F, IsTemporary ? Variable::Temporary : Variable::Local, Name.Text, Ty);
    R.details(*V, Name);
    if (!Bare) {
      In.expect(":=");
      parseAssignedValue(V);
    }
    bind(Name, V);
  }

  void parseAssignedValue(const Variable *Target) {
    if (atUnknown())
      parseGap();
    else if (const Expr *Value = parseExpr())
      emit(Stmt::Assign, Value);
    Emitted.back().Target = Target;
  }

  void parseAssignmentOrCall() {
    const Token &First = In.peek();
    const Expr *Place = parseExpr();
    if (!Place && !In.peek().is(":="))
      return;
    In.expect(":=");
    if (Place && Place->K == Expr::Read)
      parseAssignedValue(Place->Var);
    else if (Place && Place->K == Expr::Select)
      emit(Stmt::Update, {Place->Left, parseValue()}).Member = Place->Member;
    else if (Place && Place->K == Expr::Load)
      emit(Stmt::Store, {Place->Left, parseValue()});
    else
      In.fail(First, "only a variable, a field or a slot can be assigned");
  }

  /// The names in Scope, in the order of their declarations.
  SmallVector<StringRef, 8> Bound;
};

} // namespace

void parseBody(Reader &R, Function &F, ArrayRef<const Token *> ParamNames) {
  BodyParser(R, F).run(ParamNames);
}

} // namespace confine::core
