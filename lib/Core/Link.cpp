//===- Link.cpp - One program from those of many files --------------------===//

#include "confine/Core/Link.h"
#include "LinkSymbols.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;

namespace confine::core {
namespace {

void addOutline(const Expr *E, std::string &Text) {
  if (!E)
    return;
  Text += static_cast<char>('a' + E->K);
  Text += E->Var ? E->Var->display() : "";
  Text += E->Member ? E->Member->display() : "";
  Text += E->K == Expr::Constant ? std::to_string(E->Number) : "";
  addOutline(E->Left, Text);
  addOutline(E->Right, Text);
}

/// What a body does, without the types and the unique names, which two files
/// may give differently for the same text.
void addOutline(Block Body, std::string &Text) {
  for (const Stmt *S : Body) {
    Text += static_cast<char>('A' + S->K);
    Text += static_cast<char>('0' + static_cast<int>(S->Does));
    Text += S->Target ? S->Target->display() : "";
    Text += S->Member ? S->Member->display() : "";
    Text += S->Callee ? S->Callee->display() : "";
    for (const Expr *Operand : S->Operands)
      addOutline(Operand, Text);
    addOutline(S->Body, Text);
    addOutline(S->Else, Text);
  }
  Text += ';';
}

std::string outline(Block Body) {
  std::string Text;
  addOutline(Body, Text);
  return Text;
}

/// `if ? then First else Second`.
Stmt either(Block First, Block Second, Span At, Program &P) {
  Expr Choice;
  Choice.K = Expr::Unknown;
  Choice.Ty = Type::get(Type::Bool);
  Stmt S;
  S.K = Stmt::If;
  S.At = At;
  S.Operands = P.save<Expr>(P.add(Choice));
  S.Body = First;
  S.Else = Second;
  return S;
}

/// Copies the declarations of one program as they are first referred to. What
/// they refer to in turn waits in queues, so a long call chain needs no stack.
class Importer {
public:
  Importer(LinkSymbols &Symbols, const Program &From)
      : Symbols(Symbols), Out(*Symbols.Out), From(From), Names(Symbols, From) {}

  void importAll() {
    for (const BadAnnotation &Bad : From.BadAnnotations) {
      BadAnnotation New{copy(Bad.At), Out.save(Bad.Text)};
      if (Symbols.BadAnnotations.insert({New.At.Caret, New.Text}).second)
        Out.BadAnnotations.push_back(New);
    }
    for (const Class *C : From.classes())
      import(C);
    for (const Variable *G : From.globals())
      import(G);
    for (const Function *F : From.functions())
      import(F);
    drain();
  }

  bool importAwaited() {
    auto IsWaiting = [](const FunctionSymbol *Symbol) {
      return Symbol->Linked && Symbol->Linked->Def == Function::External &&
             !Symbol->Defined;
    };
    for (const Function *F : From.functions())
      if (F->Def == Function::Defined && any_of(Names.namesakes(*F), IsWaiting))
        import(F);
    if (PendingFunctions.empty())
      return false;
    drain();
    return true;
  }

private:
  void drain() {
    Out.Relaxed |= From.Relaxed;
    while (!PendingClasses.empty() || !PendingFunctions.empty()) {
      if (!PendingClasses.empty()) {
        finish(*PendingClasses.front());
        PendingClasses.pop_front();
      } else {
        finish(*PendingFunctions.front().first,
               *PendingFunctions.front().second);
        PendingFunctions.pop_front();
      }
    }
  }

  Span copy(Span At) {
    return {Names.relocate(At.Caret), Names.relocate(At.Begin),
            Names.relocate(At.End)};
  }

  void copyDeclaration(const Declaration &Old, Declaration &New) {
    New.Name = Out.save(Old.Name);
    New.Display = Out.save(Old.Display);
    New.At = copy(Old.At);
  }

  Type copy(Type T) {
    T.Of = import(T.Of);
    return T;
  }

  /// A file may leave as `any` a type that another spells out.
  void refine(Type &Known, Type Old) {
    if (Known.K == Type::Any && Old.Of)
      Known = copy(Old);
  }

  const Class *import(const Class *Old) {
    if (Old == From.object())
      return Out.object();
    return Old ? importClass(Old) : nullptr;
  }

  Class *importClass(const Class *Old) {
    Class *&Done = Classes[Old];
    if (Done)
      return Done;
    Class *&New = Names.resolve(*Old).Linked;
    bool IsNew = !New;
    if (IsNew)
      New = Out.addClass("");
    if (IsNew || (New->Incomplete && !Old->Incomplete)) {
      copyDeclaration(*Old, *New);
      New->Incomplete = Old->Incomplete;
      New->Library = Old->Library;
    }
    PendingClasses.push_back(Old);
    return Done = New;
  }

  /// Each file knows a part of a class, so the descriptions add up.
  void finish(const Class &Old) {
    Class *New = Classes[&Old];
    for (bool Class::*Mark : {&Class::Owner, &Class::Rep, &Class::View,
                              &Class::Hidden, &Class::Borrower})
      New->*Mark |= Old.*Mark;
    if (!New->Enclosing)
      New->Enclosing = import(Old.Enclosing);
    if (New->Bases.size() == 1 && New->Bases[0] == Out.object())
      New->Bases.clear();
    if (New->Bases.empty())
      for (const Class *Base : Old.Bases)
        if (!import(Base)->isSubclassOf(New))
          New->Bases.push_back(import(Base));
    if (New->Bases.empty())
      New->Bases.push_back(Out.object());
    for (const Field *F : Old.Fields)
      import(F);
    // These run without being named.
    import(Old.Con);
    for (const Function *M : Old.Methods)
      if (!M->Overrides.empty())
        import(M);
  }

  const Field *import(const Field *Old) {
    if (!Old)
      return nullptr;
    if (const Field *Done = Fields.lookup(Old))
      return Done;
    Class *Parent = importClass(Old->Parent);
    Field *&New = Names.resolve(*Old);
    if (!New) {
      New = Out.addField(Parent, "", {});
      *New = *Old;
      copyDeclaration(*Old, *New);
      New->Parent = Parent;
      New->Ty = copy(Old->Ty);
    }
    refine(New->Ty, Old->Ty);
    if (New->M == Field::Plain)
      New->M = Old->M;
    New->Allowed |= Old->Allowed;
    return Fields[Old] = New;
  }

  Variable *addVariable(Function *Owner, const Variable *Old) {
    Variable *New = Out.addVariable(Owner, Old->K, "", {});
    *New = *Old;
    copyDeclaration(*Old, *New);
    New->Ty = copy(Old->Ty);
    Variables[Old] = New;
    return New;
  }

  const Variable *import(const Variable *Old) {
    if (!Old)
      return nullptr;
    if (const Variable *Done = Variables.lookup(Old))
      return Done;
    Variable *&New = Names.resolve(*Old);
    if (!New)
      New = addVariable(nullptr, Old);
    return Variables[Old] = New;
  }

  const Function *import(const Function *Old) {
    if (!Old)
      return nullptr;
    if (Function *Done = Functions.lookup(Old))
      return Done;
    auto &Namesakes = Names.namesakes(*Old);
    FunctionSymbol &Symbol = Names.resolve(*Old, Namesakes);
    if (!Symbol.Linked) {
      Class *Parent = Old->Parent ? importClass(Old->Parent) : nullptr;
      Symbol.Linked = Parent && Old->Parent->Con == Old
                          ? Out.addCon(Parent)
                          : Out.addFunction(Parent, "", {});
      // Marks it as not described yet.
      Symbol.Linked->Result = nullptr;
    }
    if (Old->Def == Function::External && !Old->Parent)
      Open[Old] = &Namesakes;
    PendingFunctions.emplace_back(Old, &Symbol);
    return Functions[Old] = Symbol.Linked;
  }

  /// An Abstract function may be one that its file had no need to translate.
  static unsigned knowledge(const Function &F) {
    return F.Def == Function::Defined ? 2 : F.Def == Function::Abstract ? 0 : 1;
  }

  void finish(const Function &Old, FunctionSymbol &Symbol) {
    Function &New = *Symbol.Linked;
    if (!New.Result || knowledge(Old) > knowledge(New))
      describe(Old, New);
    else if (Old.Def == Function::Defined)
      addAlternative(Old, Symbol);
    addMarks(Old, New);
  }

  /// Replaces what an earlier file said about \p New, apart from its marks.
  void describe(const Function &Old, Function &New) {
    Function Before = std::exchange(New, Old);
    copyDeclaration(Old, New);
    New.Parent = Before.Parent;
    New.Overrides = std::move(Before.Overrides);
    New.FriendOf = std::move(Before.FriendOf);
    New.Module |= Before.Module;
    New.Allowed |= Before.Allowed;
    New.Generic |= Before.Generic;
    New.Params.clear();
    New.Locals.clear();
    addVariable(&New, Old.Result);
    for (size_t I = 0; I != Old.Params.size(); ++I)
      addVariable(&New, Old.Params[I])->NoEscape |=
          I < Before.Params.size() && Before.Params[I]->NoEscape;
    New.Body = copyBody(Old, New, 0);
  }

  Block copyBody(const Function &Old, Function &New, unsigned FirstMark) {
    for (const Variable *V : Old.Locals)
      addVariable(&New, V);
    MarkOffset = FirstMark;
    return copy(Old.Body);
  }

  /// Nearly always the body is one that is known already, and is dropped.
  void addAlternative(const Function &Old, FunctionSymbol &Symbol) {
    Function &New = *Symbol.Linked;
    New.Visibility = std::min(New.Visibility, Old.Visibility);
    New.System &= Old.System;
    if (Symbol.Outlines.empty())
      Symbol.Outlines.push_back(outline(New.Body));
    std::string Outline = outline(Old.Body);
    if (is_contained(Symbol.Outlines, Outline))
      return;
    Symbol.Outlines.push_back(std::move(Outline));

    Variables[Old.Result] = New.Result;
    for (auto [Mine, Known] : zip(Old.Params, New.Params))
      Variables[Mine] = Known;
    unsigned FreeMark = 0;
    forEachStmt(New.Body, [&](const Stmt &S) {
      FreeMark = std::max(FreeMark, S.Mark + 1);
    });
    Block Other = copyBody(Old, New, FreeMark);
    New.Body = Out.save<Stmt>(Out.add(either(New.Body, Other, New.At, Out)));
  }

  /// A mark on any one declaration counts for all.
  void addMarks(const Function &Old, Function &New) {
    for (bool Function::*Mark : {&Function::Module, &Function::Allowed,
                                 &Function::Generic, &Function::NeedsLock})
      New.*Mark |= Old.*Mark;
    for (const Class *C : Old.FriendOf)
      if (!is_contained(New.FriendOf, import(C)))
        New.FriendOf.push_back(import(C));
    for (const Function *F : Old.Overrides) {
      const Function *Base = import(F);
      if (!is_contained(New.Overrides, Base) && !Base->overrides(&New))
        New.Overrides.push_back(Base);
    }
  }

  const Expr *copy(const Expr *Old) {
    if (!Old)
      return nullptr;
    Expr New = *Old;
    New.Ty = copy(Old->Ty);
    New.Left = copy(Old->Left);
    New.Right = copy(Old->Right);
    New.Var = import(Old->Var);
    New.Member = import(Old->Member);
    New.Tested = import(Old->Tested);
    return Out.add(New);
  }

  const Stmt *copy(const Stmt *Old) {
    Stmt New = *Old;
    New.At = copy(Old->At);
    New.Ty = copy(Old->Ty);
    New.Target = import(Old->Target);
    New.Member = import(Old->Member);
    New.Callee = import(Old->Callee);
    New.Operands = copy(Old->Operands);
    New.Body = copy(Old->Body);
    New.Else = copy(Old->Else);
    New.Text = Out.save(Old->Text);
    if (New.K == Stmt::Label || New.K == Stmt::Goto)
      New.Mark += MarkOffset;
    const Stmt *Added = Out.add(New);
    // Nobody else sees the command before Linker::finish() has revised it.
    const auto *Namesakes = Open.lookup(Old->Callee);
    if (New.K == Stmt::If && New.Callee)
      Symbols.Guesses.push_back({const_cast<Stmt *>(Added), Namesakes});
    else if (Namesakes)
      Symbols.OpenCalls.push_back({const_cast<Stmt *>(Added), Namesakes});
    return Added;
  }

  template <typename T> ArrayRef<const T *> copy(ArrayRef<const T *> Old) {
    SmallVector<const T *, 4> New;
    for (const T *Item : Old)
      New.push_back(copy(Item));
    return Out.save<T>(New);
  }

  LinkSymbols &Symbols;
  Program &Out;
  const Program &From;
  SymbolResolver Names;
  /// Added to the labels of the body that is being copied.
  unsigned MarkOffset = 0;
  DenseMap<const Class *, Class *> Classes;
  DenseMap<const Field *, const Field *> Fields;
  DenseMap<const Variable *, const Variable *> Variables;
  DenseMap<const Function *, Function *> Functions;
  DenseMap<const Function *, const SmallVectorImpl<FunctionSymbol *> *> Open;
  std::deque<const Class *> PendingClasses;
  std::deque<std::pair<const Function *, FunctionSymbol *>> PendingFunctions;
};

} // namespace

Linker::Linker() : Symbols(std::make_unique<LinkSymbols>()) {
  Symbols->Out->Locations = Symbols->Positions;
}

Linker::~Linker() = default;

void Linker::add(const Program &P) { Importer(*Symbols, P).importAll(); }

bool Linker::borrow(const Program &P) {
  return Importer(*Symbols, P).importAwaited();
}

const Program &Linker::program() const { return *Symbols->Out; }

std::unique_ptr<Program> Linker::finish() {
  std::unique_ptr<Program> Out = std::move(Symbols->Out);
  for (auto [Call, Namesakes] : Symbols->OpenCalls) {
    const Stmt Original = *Call;
    for (const FunctionSymbol *Other : *Namesakes) {
      if (!Other->Defined || Other->Linked == Original.Callee)
        continue;
      Stmt Alternative = Original;
      Alternative.Callee = Other->Linked;
      *Call = either(Out->save<Stmt>(Out->add(*Call)),
                     Out->save<Stmt>(Out->add(Alternative)), Original.At, *Out);
    }
  }
  auto IsDefined = [](const FunctionSymbol *F) { return F->Defined; };
  for (auto [Guess, Namesakes] : Symbols->Guesses)
    if (Guess->Callee->Def != Function::External ||
        (Namesakes && any_of(*Namesakes, IsDefined))) {
      Guess->Callee = nullptr;
      Guess->Body = {};
    }
  Symbols.reset();
  return Out;
}

std::unique_ptr<Program> detach(const Program &P) {
  Linker Alone;
  Alone.add(P);
  return Alone.finish();
}

} // namespace confine::core
