//===- CxxPrinter.cpp - A generated program as C++ ------------------------===//

#include "CxxPrinter.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/ErrorHandling.h"

using namespace llvm;
using namespace confine::core;

namespace confine::soundness {
namespace {

std::string spell(Type T) {
  if (T.Of)
    return T.Of->Name.str() + " *";
  return T.K == Type::Bool ? "bool " : "void ";
}

class CxxPrinter {
public:
  explicit CxxPrinter(raw_ostream &OS) : OS(OS) {}

  void run(const Program &P) {
    OS << "struct Object {\n  Object() = default;\n"
          "  Object(const Object &) = delete;\n"
          "  Object &operator=(const Object &) = delete;\n"
          "  virtual ~Object() = default;\n};\n";
    for (const Class *C : P.classes())
      OS << "class " << C->Name << ";\n";
    for (const Variable *G : P.globals())
      OS << spell(G->Ty) << G->Name << ";\n";
    for (const Class *C : P.classes())
      declare(*C);
    for (const Function *Free : P.functions())
      if (!Free->Parent)
        signature(*Free, "") << ";\n";
    for (const Function *Next : P.functions())
      if (!Next->Parent || isCon(*Next) ||
          is_contained(Next->Parent->Methods, Next))
        define(*Next);
  }

private:
  static bool isCon(const Function &M) {
    return M.Parent && M.Parent->Con == &M;
  }

  raw_ostream &signature(const Function &M, const Twine &Qualifier) {
    if (isCon(M))
      return OS << Qualifier << M.Parent->Name << "()";
    OS << spell(M.Result->Ty) << Qualifier << M.Name << '(';
    interleaveComma(drop_begin(M.Params, M.self() ? 1 : 0), OS,
                    [&](const Variable *V) { OS << spell(V->Ty) << V->Name; });
    return OS << ')';
  }

  void declare(const Class &C) {
    OS << "class " << (C.Owner ? "[[conf::owner]] " : "")
       << (C.Rep ? "[[conf::rep]] " : "") << C.Name << " : public "
       << C.Bases[0]->Name << " {\n";
    for (const Field *Member : C.Fields)
      OS << (Member->Visibility == Access::Public ? "public: " : "private: ")
         << spell(Member->Ty) << Member->Name << " = nullptr;\n";
    OS << "public:\n";
    if (C.Con)
      signature(*C.Con, "  ") << ";\n";
    for (const Function *M : C.Methods) {
      OS << (M->Module ? "  [[conf::module]] virtual " : "  virtual ");
      signature(*M, "") << ";\n";
    }
    OS << "};\n";
  }

  void define(const Function &Next) {
    F = &Next;
    signature(*F, F->Parent ? F->Parent->Name.str() + "::" : "") << " {\n";
    if (F->Result->Ty.K != Type::Unit)
      OS << spell(F->Result->Ty) << "result = {};\n";
    for (const Variable *V : F->Locals)
      OS << spell(V->Ty) << name(V) << " = {};\n";
    print(F->Body);
    OS << returnCommand() << "}\n";
  }

  const char *returnCommand() const {
    return F->Result->Ty.K == Type::Unit ? "return;\n" : "return result;\n";
  }

  std::string name(const Variable *V) const {
    if (V->K == Variable::Temporary)
      return "tmp" + itostr(find(F->Locals, V) - F->Locals.begin());
    return V->K == Variable::Self ? "this" : V->Name.str();
  }

  std::string text(const Expr &E) const {
    switch (E.K) {
    case Expr::Constant:
      if (E.Ty.K == Type::Null)
        return "nullptr";
      return E.Number ? "true" : "false";
    case Expr::Read:
      return name(E.Var);
    case Expr::Select:
      return text(*E.Left) + "->" + E.Member->Name.str();
    case Expr::Equal:
      return "(" + text(*E.Left) + " == " + text(*E.Right) + ")";
    case Expr::Not:
      return "!" + text(*E.Left);
    case Expr::Is:
      return "dynamic_cast<" + spell(Type::get(E.Tested)) + ">(" +
             text(*E.Left) + ")";
    case Expr::Cast:
      return "static_cast<" + spell(E.Ty) + ">(" + text(*E.Left) + ")";
    default:
      report_fatal_error("the generator made an expression with no C++ form");
    }
  }

  void printCall(const Stmt &S) {
    ArrayRef<const Expr *> Arguments = S.Operands;
    if (S.How == Dispatch::Super)
      OS << S.Callee->Parent->Name << "::";
    else if (S.Callee->self())
      OS << text(*Arguments[0]) << "->";
    OS << S.Callee->Name << '(';
    interleaveComma(Arguments.drop_front(S.Callee->self() ? 1 : 0), OS,
                    [&](const Expr *E) { OS << text(*E); });
    OS << ");\n";
  }

  void printTry(const Stmt &S) {
    OS << "try {\n";
    print(S.Body);
    OS << "} catch (Object *caught) {\n" << name(S.Target) << " = caught;\n";
    print(S.Else);
    OS << "}\n";
  }

  void print(const Stmt &S) {
    if (S.Target && S.K != Stmt::Try)
      OS << name(S.Target) << " = ";
    switch (S.K) {
    case Stmt::Update:
      OS << text(*S.Operands[0]) << "->" << S.Member->Name << " = ";
      [[fallthrough]];
    case Stmt::Assign:
      OS << text(*S.Operands.back()) << ";\n";
      return;
    case Stmt::New:
      OS << "new " << S.Ty.Of->Name << ";\n";
      return;
    case Stmt::Call:
      return printCall(S);
    case Stmt::If:
    case Stmt::While:
      OS << (S.K == Stmt::If ? "if (" : "while (") << text(*S.Operands[0])
         << ") {\n";
      print(S.Body);
      OS << (S.Else.empty() ? "" : "} else {\n");
      print(S.Else);
      OS << "}\n";
      return;
    case Stmt::Return:
      OS << returnCommand();
      return;
    case Stmt::Throw:
      OS << "throw " << text(*S.Operands[0]) << ";\n";
      return;
    case Stmt::Try:
      return printTry(S);
    default:
      report_fatal_error("the generator made a command with no C++ form");
    }
  }

  void print(Block Body) {
    for (const Stmt *S : Body)
      print(*S);
  }

  raw_ostream &OS;
  const Function *F = nullptr;
};

} // namespace

void printCxx(const Program &P, raw_ostream &OS) { CxxPrinter(OS).run(P); }

} // namespace confine::soundness
