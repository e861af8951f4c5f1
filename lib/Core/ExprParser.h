//===- ExprParser.h - Parsing expressions -----------------------*- C++ -*-===//

#ifndef CONFINE_CORE_EXPRPARSER_H
#define CONFINE_CORE_EXPRPARSER_H

#include "Reader.h"

namespace confine::core {

/// Calls and `new` are commands, which sugar lets stand in an expression. They
/// go to Emitted as they are met. A parsing function returns null for "the
/// value of the last of those", so that `x := e.m()` needs no temporary.
class ExprParser {
protected:
  ExprParser(Reader &R, Function &F) : R(R), In(R.In), P(R.P), F(F) {}

  /// Counts one level of nesting for as long as it lives.
  class Level {
  public:
    explicit Level(ExprParser &Parser) : Parser(Parser) {
      Parser.checkNesting(++Parser.Depth);
    }
    ~Level() { --Parser.Depth; }

  private:
    ExprParser &Parser;
  };

  const Expr *parseExpr();
  const Expr *parseValue() { return force(parseExpr()); }
  /// Reads `(e, ...)`; the result begins with \p Receiver if there is one.
  llvm::ArrayRef<const Expr *> parseOperands(const Expr *Receiver = nullptr);
  const Expr *force(const Expr *E);

  Reader &R;
  TokenStream &In;
  Program &P;
  Function &F;
  llvm::StringMap<const Variable *> Scope;
  std::vector<Stmt> Emitted;

private:
  const Expr *parseSum();
  const Expr *parseTerm();
  const Expr *parseUnary();
  const Expr *parsePostfix();
  const Expr *parseMember(const Expr *Object);
  const Expr *parsePrimary();
  const Expr *parseParenthesised();
  const Expr *parseNumber();
  const Expr *parseName();
  const Expr *parseNew();
  const Expr *parseSuperCall();
  const Expr *parseCall(const Function *Callee, Dispatch How,
                        const Expr *Receiver);
  bool atCast() const;

  void checkNesting(unsigned Levels);
  /// Adds \p E to the program, with the type that its operands give it.
  const Expr *finish(Expr E);
  const Expr *make(Expr::Kind K, const Expr *Left, const Expr *Right = nullptr);
  const Expr *constant(Type::Kind K, int64_t Number = 0);
  const Expr *read(const Variable *V);
  const Expr *select(const Expr *Object, const Field *Member);
  const Expr *self(const Token &At);
  const Expr *fail(const Token &At, const llvm::Twine &Cause);

  unsigned Depth = 0;
  /// Chains such as `a + b + c` grow deep without recursion in the parser.
  llvm::DenseMap<const Expr *, unsigned> Heights;
};

} // namespace confine::core

#endif
