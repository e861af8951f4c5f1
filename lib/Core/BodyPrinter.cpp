//===- BodyPrinter.cpp - Printing commands and expressions ----------------===//

#include "Writer.h"
#include "confine/Core/Typing.h"
#include "llvm/ADT/DenseSet.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;

namespace confine::core {
namespace {

/// Finds the locals that can be declared as in the paper, `T x := e`: those
/// that occur only in the rest of the block in which they are first assigned.
class DeclarationSites {
public:
  explicit DeclarationSites(const Function &F) { visit(F.Body); }

  /// The command that declares \p V, if one does.
  const Stmt *of(const Variable *V) const { return Sites.lookup(V); }

private:
  void visit(Block Body) {
    SmallVector<const Variable *, 4> Declared;
    for (const Stmt *S : Body) {
      for (const Expr *E : S->Operands)
        visit(E);
      const Variable *V = S->Target;
      if (V && S->K != Stmt::Try &&
          (V->K == Variable::Local || V->K == Variable::Temporary) &&
          Sites.try_emplace(V, S).second) {
        Declared.push_back(V);
        InScope.insert(V);
      } else if (V && Sites.lookup(V) == S) {
        Sites[V] = nullptr; // The command occurs twice.
      }
      use(V);
      visit(S->Body);
      visit(S->Else);
    }
    for (const Variable *V : Declared)
      InScope.erase(V);
  }

  void visit(const Expr *E) {
    if (!E)
      return;
    use(E->Var);
    visit(E->Left);
    visit(E->Right);
  }

  void use(const Variable *V) {
    if (V && !InScope.contains(V))
      Sites[V] = nullptr;
  }

  DenseMap<const Variable *, const Stmt *> Sites;
  DenseSet<const Variable *> InScope;
};

enum Precedence : uint8_t { Comparison, Sum, Term, Unary, Postfix };

/// The type that the text of \p E gives it without an ascription.
Type writtenType(const Expr &E) {
  if (E.K == Expr::Unknown)
    return Type::get(Type::Bool);
  if (E.K != Expr::Constant)
    return deriveType(E);
  if (E.Ty.isReference())
    return Type::get(E.Number ? Type::Int : Type::Null);
  return Type::get(E.Ty.K);
}

bool isInequality(const Expr &E) {
  return E.K == Expr::Not && E.Left->K == Expr::Equal &&
         E.Left->Ty == writtenType(*E.Left);
}

Precedence precedenceOf(const Expr &E) {
  switch (E.K) {
  case Expr::Equal:
  case Expr::Less:
  case Expr::Is:
    return Comparison;
  case Expr::Add:
  case Expr::Subtract:
    return Sum;
  case Expr::Modulo:
    return Term;
  case Expr::Not:
    return isInequality(E) ? Comparison : Unary;
  case Expr::Cast:
  case Expr::Load:
  case Expr::VarAddress:
  case Expr::SlotAddress:
    return Unary;
  default:
    return Postfix;
  }
}

class BodyPrinter {
public:
  BodyPrinter(Writer &W, const Function &F) : W(W), OS(W.OS), F(F), Sites(F) {}

  void run(unsigned Indent) {
    OS << " {";
    for (const Variable *V : F.Locals) {
      if (Sites.of(V))
        continue;
      newLine(Indent + 1);
      OS << "var ";
      declare(V);
      OS << ';';
    }
    printBlock(F.Body, Indent);
    OS << '}';
  }

private:
  void newLine(unsigned Indent) {
    constexpr unsigned MaxIndent = 30;
    OS << '\n';
    OS.indent(2 * std::min(Indent, MaxIndent));
  }

  void declare(const Variable *V) {
    W.type(V->Ty);
    OS << ' ';
    W.variable(V);
    W.details(*V);
  }

  void printBlock(Block Body, unsigned Indent) {
    if (Body.empty()) {
      OS << " skip ";
      return;
    }
    interleave(
        Body,
        [&](const Stmt *S) {
          newLine(Indent + 1);
          printCommand(*S, Indent + 1);
        },
        [&] { OS << ';'; });
    newLine(Indent);
  }

  void printCommand(const Stmt &S, unsigned Indent) {
    if (S.K == Stmt::Try) {
      OS << "try";
      W.origin(S.At);
      printBlock(S.Body, Indent);
      OS << "catch (";
      if (S.Target)
        W.variable(S.Target);
      OS << ')';
      printBlock(S.Else, Indent);
      OS << "yrt";
    } else if (S.K == Stmt::If || S.K == Stmt::While) {
      bool IsIf = S.K == Stmt::If;
      OS << (IsIf ? "if " : "while ");
      if (S.Callee) {
        OS << "unseen ";
        W.qualified(S.Callee->Parent, S.Callee);
      } else {
        printExpr(*S.Operands[0]);
      }
      W.origin(S.At);
      OS << (IsIf ? " then" : " do");
      printBlock(S.Body, Indent);
      if (!S.Else.empty()) {
        OS << "else";
        printBlock(S.Else, Indent);
      }
      OS << (IsIf ? "fi" : "od");
    } else {
      if (S.Target) {
        if (Sites.of(S.Target) == &S)
          declare(S.Target);
        else
          W.variable(S.Target);
        OS << " := ";
      }
      printSimpleCommand(S);
      W.origin(S.At);
    }
  }

  void printSimpleCommand(const Stmt &S) {
    switch (S.K) {
    case Stmt::Assign:
      return printExpr(*S.Operands[0]);
    case Stmt::Update:
      printMember(*S.Operands[0], S.Member, W.Fields);
      OS << " := ";
      return printExpr(*S.Operands[1]);
    case Stmt::Store:
      printPrefix("*", *S.Operands[0]);
      OS << " := ";
      return printExpr(*S.Operands[1]);
    case Stmt::New:
      OS << "new ";
      return W.type(S.Ty);
    case Stmt::Call:
      return printCall(S);
    case Stmt::Label:
    case Stmt::Goto:
      OS << (S.K == Stmt::Goto ? "goto " : "label ") << S.Mark;
      return;
    case Stmt::Throw:
      OS << "throw";
      for (const Expr *E : S.Operands)
        printPrefix(" ", *E);
      return;
    case Stmt::Effect:
      OS << "effect " << actionName(S.Does);
      return printOperands(S.Operands);
    case Stmt::Unknown:
    case Stmt::Untranslated:
      OS << (S.K == Stmt::Unknown ? "unknown " : "untranslated ");
      W.string(S.Text);
      return printOperands(S.Operands);
    default:
      OS << (S.K == Stmt::Return ? "return" : "abort");
    }
  }

  bool isPlainSuperCall(const Stmt &S) const {
    auto Inherited = W.Functions.inherited(F.Parent, W.nameOf(S.Callee));
    const Expr &Receiver = *S.Operands[0];
    return !Inherited.empty() && Inherited[0] == S.Callee &&
           Receiver.K == Expr::Read && Receiver.Var == F.self() &&
           Receiver.Ty == F.self()->Ty;
  }

  void printCall(const Stmt &S) {
    const Function *Callee = S.Callee;
    bool HasReceiver = Callee->Parent && Callee->self() && !S.Operands.empty();
    if (HasReceiver && S.How == Dispatch::Dynamic) {
      printMember(*S.Operands[0], Callee, W.Functions);
      return printOperands(S.Operands.drop_front());
    }
    if (HasReceiver && S.How == Dispatch::Super && isPlainSuperCall(S)) {
      OS << "super.";
      W.name(Callee);
      return printOperands(S.Operands.drop_front());
    }
    if (S.How != Dispatch::Static)
      OS << (S.How == Dispatch::Super ? "super " : "dynamic ");
    else if (!Callee->Parent && W.Functions.find(F.Parent, W.nameOf(Callee)))
      OS << "::";
    W.qualified(Callee->Parent, Callee);
    printOperands(S.Operands);
  }

  void printOperands(ArrayRef<const Expr *> Operands) {
    OS << '(';
    interleaveComma(Operands, OS, [&](const Expr *E) { printExpr(*E); });
    OS << ')';
  }

  /// Names the class of \p M only where the type of \p Object does not find it.
  template <typename Member>
  void printMember(const Expr &Object, const Member *M,
                   const MemberTable<Member> &Table) {
    printExpr(Object, Postfix);
    OS << '.';
    bool Found = Table.find(Object.Ty.target(), W.nameOf(M)) == M;
    W.qualified(Found ? nullptr : M->Parent, M);
  }

  void printPrefix(StringRef Operator, const Expr &Operand) {
    OS << Operator;
    printExpr(Operand, Unary);
  }

  void printInfix(const Expr &E, StringRef Operator) {
    Precedence Own = precedenceOf(E);
    auto Tighter = static_cast<Precedence>(Own + 1);
    printExpr(*E.Left, Own == Comparison ? Tighter : Own);
    OS << ' ' << Operator << ' ';
    if (E.K == Expr::Is)
      W.name(E.Tested);
    else
      printExpr(*E.Right, Tighter);
  }

  void printExpr(const Expr &E, Precedence Needed = Comparison) {
    bool Ascribed = E.Ty != writtenType(E);
    bool Parenthesised = Ascribed || precedenceOf(E) < Needed;
    OS << (Parenthesised ? "(" : "");
    printBare(E);
    if (Ascribed) {
      OS << " : ";
      W.type(E.Ty);
    }
    OS << (Parenthesised ? ")" : "");
  }

  void printConstant(const Expr &E) {
    Type::Kind K = writtenType(E).K;
    if (K == Type::Int)
      OS << E.Number;
    else if (K == Type::Bool)
      OS << (E.Number ? "true" : "false");
    else
      OS << (K == Type::Unit ? "it" : "null");
  }

  void printBare(const Expr &E) {
    switch (E.K) {
    case Expr::Constant:
      return printConstant(E);
    case Expr::VarAddress:
    case Expr::Read:
      OS << (E.K == Expr::Read ? "" : "&");
      return W.variable(E.Var);
    case Expr::SlotAddress:
    case Expr::Select:
      OS << (E.K == Expr::Select ? "" : "&");
      return printMember(*E.Left, E.Member, W.Fields);
    case Expr::Equal:
      return printInfix(E, "=");
    case Expr::Is:
      return printInfix(E, "is");
    case Expr::Add:
      return printInfix(E, "+");
    case Expr::Subtract:
      return printInfix(E, "-");
    case Expr::Modulo:
      return printInfix(E, "mod");
    case Expr::Less:
      return printInfix(E, "<");
    case Expr::Not:
      return isInequality(E) ? printInfix(*E.Left, "!=")
                             : printPrefix("not ", *E.Left);
    case Expr::Cast:
      OS << '(';
      W.type(E.Ty);
      return printPrefix(") ", *E.Left);
    case Expr::Load:
      return printPrefix("*", *E.Left);
    case Expr::Unknown:
      OS << '?';
      return;
    case Expr::Index:
      printExpr(*E.Left, Postfix);
      OS << "[]";
      return;
    case Expr::Either:
      OS << "either";
      return printOperands({E.Left, E.Right});
    case Expr::Element:
      OS << "element";
      return printOperands(E.Left);
    }
  }

  Writer &W;
  raw_ostream &OS;
  const Function &F;
  DeclarationSites Sites;
};

} // namespace

void printBody(Writer &W, const Function &F, unsigned Indent) {
  BodyPrinter(W, F).run(Indent);
}

} // namespace confine::core
