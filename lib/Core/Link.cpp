//===- Link.cpp - Programs of several translation units -------------------===//

#include "confine/Core/Link.h"
#include "confine/Core/PositionTable.h"
#include "llvm/ADT/STLExtras.h"
#include <deque>

using namespace llvm;

namespace confine::core {
namespace {

std::string keyOf(const Function &F) {
  std::string Key = F.Parent ? F.Parent->Name.str() : "";
  Key += '\0';
  Key += F.Name;
  return Key;
}

/// Copies declarations into a new program as they are first referred to. What
/// they refer to in turn waits in queues, so a long call chain needs no stack.
class Linker {
public:
  Linker(const Program &Main, const Definitions &Known)
      : Main(Main), Known(Known), From(&Main) {}

  std::unique_ptr<Program> run() {
    Out->Locations = Table;
    Out->Relaxed = Main.Relaxed;
    for (const BadAnnotation &Bad : Main.BadAnnotations)
      Out->BadAnnotations.push_back({copy(Bad.At), Out->save(Bad.Text)});
    for (const Class *C : Main.classes())
      import(C);
    for (const Variable *G : Main.globals())
      import(G);
    for (const Function *F : Main.functions())
      import(F);
    while (!PendingClasses.empty() || !PendingBodies.empty()) {
      if (PendingClasses.empty())
        finishNextBody();
      else
        finishNextClass();
    }
    return std::move(Out);
  }

private:
  /// Main may have two declarations of one name, and they stay apart.
  template <typename T> T *namesake(const StringMap<T *> &Map, StringRef Key) {
    return From == &Main ? nullptr : Map.lookup(Key);
  }

  Span copy(Span At) {
    auto Move = [&](Location Loc) {
      return Loc && From->Locations ? Table->add(From->Locations->locate(Loc))
                                    : 0;
    };
    return {Move(At.Caret), Move(At.Begin), Move(At.End)};
  }

  void copyDeclaration(const Declaration &Old, Declaration &New) {
    New.Name = Out->save(Old.Name);
    New.Display = Out->save(Old.Display);
    New.At = copy(Old.At);
  }

  Type copy(Type T) {
    T.Of = import(T.Of);
    return T;
  }

  const Class *import(const Class *Old) {
    if (Old == From->object())
      return Out->object();
    return Old ? importClass(Old) : nullptr;
  }

  Class *importClass(const Class *Old) {
    Class *&New = Classes[Old];
    if (New)
      return New;
    New = namesake(ClassNames, Old->Name);
    if (!New) {
      New = ClassNames[Old->Name] = Out->addClass(Old->Name);
      copyDeclaration(*Old, *New);
    }
    PendingClasses.emplace_back(Old, From);
    return New;
  }

  /// One file may know a class by name alone, so the descriptions add up.
  void finishNextClass() {
    const Class *Old = PendingClasses.front().first;
    From = PendingClasses.front().second;
    PendingClasses.pop_front();
    Class *New = Classes[Old];
    for (bool Class::*Mark : {&Class::Owner, &Class::Rep, &Class::View,
                              &Class::Hidden, &Class::Library})
      New->*Mark |= Old->*Mark;
    if (!New->Enclosing)
      New->Enclosing = import(Old->Enclosing);
    if (New->Bases.size() == 1 && New->Bases[0] == Out->object())
      New->Bases.clear();
    if (New->Bases.empty())
      for (const Class *Base : Old->Bases)
        if (!import(Base)->isSubclassOf(New))
          New->Bases.push_back(import(Base));
    if (New->Bases.empty())
      New->Bases.push_back(Out->object());
    for (const Field *F : Old->Fields)
      import(F);
    // These run without being named.
    import(Old->Con);
    for (const Function *M : Old->Methods)
      if (!M->Overrides.empty())
        import(M);
  }

  const Field *import(const Field *Old) {
    if (!Old)
      return nullptr;
    if (const Field *Done = Fields.lookup(Old))
      return Done;
    Class *Parent = importClass(Old->Parent);
    // Fields may share a name: the Nth of that name matches the Nth.
    StringMap<unsigned> Seen;
    for (const Field *F : Old->Parent->Fields) {
      auto &Namesakes = FieldNames[Parent][F->Name];
      unsigned Nth = Seen[F->Name]++;
      if (Nth == Namesakes.size()) {
        Field *New = Out->addField(Parent, "", {});
        *New = *F;
        copyDeclaration(*F, *New);
        New->Parent = Parent;
        New->Ty = copy(F->Ty);
        Namesakes.push_back(New);
      }
      Fields[F] = Namesakes[Nth];
    }
    return Fields.lookup(Old);
  }

  Variable *addVariable(Function *Owner, const Variable *Old) {
    Variable *New = Out->addVariable(Owner, Old->K, "", copy(Old->Ty));
    copyDeclaration(*Old, *New);
    New->NoEscape = Old->NoEscape;
    Variables[Old] = New;
    return New;
  }

  const Variable *import(const Variable *Old) {
    if (!Old)
      return nullptr;
    if (const Variable *Done = Variables.lookup(Old))
      return Done;
    Variable *New = namesake(GlobalNames, Old->Name);
    return New ? New : GlobalNames[Old->Name] = addVariable(nullptr, Old);
  }

  const Function *import(const Function *Old) {
    if (!Old)
      return nullptr;
    if (Function *Done = Functions.lookup(Old))
      return Done;
    std::string Key = keyOf(*Old);
    Function *New = namesake(FunctionNames, Key);
    if (!New) {
      Class *Parent = Old->Parent ? importClass(Old->Parent) : nullptr;
      bool IsCon = Parent && Old->Parent->Con == Old;
      New = IsCon ? Out->addCon(Parent) : Out->addFunction(Parent, "", {});
      FunctionNames[Key] = New;
      Definitions::Entry Source = Known.find(*Old);
      if (!Source.Definition)
        Source = {Old, From};
      PendingBodies.push_back({Source, {Old, From}, New});
    }
    return Functions[Old] = New;
  }

  void finishNextBody() {
    auto [Source, Declared, New] = PendingBodies.front();
    PendingBodies.pop_front();
    const Function &Old = *Source.Definition;
    From = Source.Home;
    Out->Relaxed |= From->Relaxed;
    const Class *Parent = New->Parent;
    *New = Function();
    New->Parent = Parent;
    copyDeclaration(Old, *New);
    New->Def = Old.Def;
    New->Purpose = Old.Purpose;
    New->Visibility = Old.Visibility;
    addVariable(New, Old.Result);
    for (const Variable *V : Old.Params)
      addVariable(New, V);
    for (const Variable *V : Old.Locals)
      addVariable(New, V);
    New->Body = copy(Old.Body);
    addMarks(Old, *New);
    From = Declared.Home;
    addMarks(*Declared.Definition, *New);
  }

  /// A mark on any one declaration counts for all.
  void addMarks(const Function &Old, Function &New) {
    for (bool Function::*Mark : {&Function::Module, &Function::Allowed,
                                 &Function::Generic, &Function::System})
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
    return Out->add(New);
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
    New.Text = Out->save(Old->Text);
    return Out->add(New);
  }

  template <typename T> ArrayRef<const T *> copy(ArrayRef<const T *> Old) {
    SmallVector<const T *, 4> New;
    for (const T *Item : Old)
      New.push_back(copy(Item));
    return Out->save<T>(New);
  }

  struct PendingBody {
    Definitions::Entry Source;
    Definitions::Entry Declared;
    Function *New;
  };

  const Program &Main;
  const Definitions &Known;
  /// The program that is being read.
  const Program *From;
  std::unique_ptr<Program> Out = std::make_unique<Program>();
  std::shared_ptr<PositionTable> Table = std::make_shared<PositionTable>();
  DenseMap<const Class *, Class *> Classes;
  DenseMap<const Field *, const Field *> Fields;
  DenseMap<const Variable *, const Variable *> Variables;
  DenseMap<const Function *, Function *> Functions;
  StringMap<Class *> ClassNames;
  StringMap<Variable *> GlobalNames;
  StringMap<Function *> FunctionNames;
  DenseMap<const Class *, StringMap<SmallVector<const Field *, 1>>> FieldNames;
  std::deque<std::pair<const Class *, const Program *>> PendingClasses;
  std::deque<PendingBody> PendingBodies;
};

} // namespace

void Definitions::add(const Program &P) {
  for (const Function *F : P.functions())
    if (F->Def == Function::Defined)
      Entries.try_emplace(keyOf(*F), Entry{F, &P});
}

Definitions::Entry Definitions::find(const Function &F) const {
  if (F.Def != Function::External)
    return {};
  Entry Found = Entries.lookup(keyOf(F));
  if (Found.Definition && Found.Definition->Params.size() != F.Params.size())
    return {};
  return Found;
}

bool Definitions::completes(const Program &P) const {
  return any_of(P.functions(),
                [&](const Function *F) { return find(*F).Definition; });
}

std::unique_ptr<Program> link(const Program &Main, const Definitions &Known) {
  return Linker(Main, Known).run();
}

} // namespace confine::core
