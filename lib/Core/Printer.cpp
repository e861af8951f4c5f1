//===- Printer.cpp - Printing declarations --------------------------------===//

#include "confine/Core/Printer.h"
#include "Writer.h"
#include "confine/Core/Typing.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;

namespace confine::core {
namespace {

class DeclarationPrinter : Writer {
public:
  using Writer::Writer;

  void run(const Program &P) {
    bool Relaxed = P.Relaxed || !checkTypes(P, Discipline::Strict).empty();
    OS << "core " << FormatVersion << (Relaxed ? " relaxed" : "")
       << (keepsPositions() ? " located" : "") << ";\n";
    for (const BadAnnotation &Bad : P.BadAnnotations) {
      OS << "\nmisplaced ";
      string(Bad.Text);
      origin(Bad.At);
      OS << ";\n";
    }
    OS << '\n';
    printEach(P, [&](StringRef, const Declaration &) { OS << '\n'; });
  }

  /// Calls \p Done after it has written a declaration.
  void printEach(const Program &P,
                 function_ref<void(StringRef, const Declaration &)> Done) {
    for (const Variable *G : P.globals()) {
      OS << "global ";
      printTypedName(G->Ty, *G);
      OS << ";\n";
      Done("global", *G);
    }
    for (const Class *C : P.classes()) {
      printClass(*C);
      Done("class", *C);
    }
    for (const Function *F : P.functions()) {
      if (!F->Parent) {
        printFunction(*F);
        Done("function", *F);
      }
    }
  }

private:
  template <typename Node>
  void printModifiers(ArrayRef<Modifier<Node>> Known, const Node &N) {
    for (const Modifier<Node> &M : Known)
      if (M.Holds(N))
        OS << M.Word << ' ';
  }

  void printTypedName(Type Ty, const Declaration &D) {
    type(Ty);
    OS << ' ';
    name(&D);
    details(D);
  }

  void printClassList(StringRef Keyword, ArrayRef<const Class *> List) {
    if (!List.empty())
      OS << ' ' << Keyword << ' ';
    interleaveComma(List, OS, [&](const Class *C) { name(C); });
  }

  void printClass(const Class &C) {
    printModifiers(classModifiers(), C);
    OS << "class ";
    name(&C);
    details(C);
    printClassList("extends", C.Bases);
    if (C.Enclosing)
      printClassList("in", C.Enclosing);
    OS << " {\n";
    for (const Field *F : C.Fields) {
      OS << "  ";
      printModifiers(fieldModifiers(), *F);
      printTypedName(F->Ty, *F);
      OS << ";\n";
    }
    if (C.Con)
      printCon(*C.Con);
    for (const Function *M : C.Methods)
      printFunction(*M);
    OS << "}\n";
  }

  void printCon(const Function &Con) {
    enter(Con);
    OS << "  ";
    for (const Modifier<Function> &M : functionModifiers())
      if (M.Holds(Con) && M.Word != "constructor")
        OS << M.Word << ' ';
    OS << "con";
    details(Con);
    printFunctionEnd(Con);
  }

  void printFunction(const Function &F) {
    enter(F);
    OS << (F.Parent ? "  " : "");
    printModifiers(functionModifiers(), F);
    OS << (F.Parent && !F.self() ? "static " : "");
    printTypedName(F.Result->Ty, F);
    ArrayRef<const Variable *> Params = F.Params;
    if (const Variable *Self = F.self())
      if (F.Parent && Self->Ty == Type::get(F.Parent) && !Self->NoEscape &&
          !hasDetails(*Self))
        Params = Params.drop_front();
    OS << (hasDetails(F) ? " (" : "(");
    interleaveComma(Params, OS, [&](const Variable *V) {
      OS << (V->NoEscape ? "noescape " : "");
      type(V->Ty);
      OS << ' ';
      variable(V);
      details(*V);
    });
    OS << ')';
    if (hasDetails(*F.Result)) {
      OS << " result";
      details(*F.Result);
    }
    if (F.Overrides != Functions.inherited(F.Parent, nameOf(&F))) {
      OS << " overrides(";
      interleaveComma(F.Overrides, OS,
                      [&](const Function *M) { qualified(M->Parent, M); });
      OS << ')';
    }
    printFunctionEnd(F);
  }

  void printFunctionEnd(const Function &F) {
    printClassList("friend", F.FriendOf);
    if (F.Def == Function::Defined || !F.Body.empty())
      printBody(*this, F, F.Parent ? 1 : 0);
    else
      OS << ';';
    OS << '\n';
  }
};

} // namespace

void print(const Program &P, raw_ostream &OS, Positions Where) {
  DeclarationPrinter(P, OS, Where).run(P);
}

std::map<std::string, std::string> printDeclarations(const Program &P) {
  std::map<std::string, std::string> Texts;
  std::string Text;
  raw_string_ostream OS(Text);
  DeclarationPrinter(P, OS, Positions::Omit)
      .printEach(P, [&](StringRef Kind, const Declaration &D) {
        Texts[(Kind + " '" + D.Name + "'").str()] = OS.str();
        Text.clear();
      });
  return Texts;
}

} // namespace confine::core
