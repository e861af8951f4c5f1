//===- LinkSymbols.cpp - Which declarations of two files are one ----------===//

#include "LinkSymbols.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace confine::core {

/// A file numbers its namesakes, as in `f#2`, in an order of its own.
static StringRef withoutNumber(StringRef Name) {
  StringRef Rest = Name.rtrim("0123456789");
  return Rest.consume_back("#") ? Rest : Name;
}

/// Splits `Node in list.cpp` into the name and what it is local to.
static std::pair<StringRef, StringRef> splitScope(const Class &C) {
  return withoutNumber(C.Name).split(" in ");
}

static bool mentionsClosure(StringRef Name) {
  return Name.contains("(lambda ");
}

static bool mentions(StringRef Name, StringRef Class) {
  auto IsWord = [](char C) { return isAlnum(C) || C == '_'; };
  for (size_t At = Name.find(Class); At != StringRef::npos;
       At = Name.find(Class, At + 1)) {
    size_t End = At + Class.size();
    if ((At == 0 || (!IsWord(Name[At - 1]) && Name[At - 1] != ':')) &&
        (End == Name.size() || !IsWord(Name[End])))
      return true;
  }
  return false;
}

SymbolResolver::SymbolResolver(LinkSymbols &Symbols, const Program &From)
    : Symbols(Symbols), From(From) {
  // `Node` has to be settled before `Node::Link` and `Box<Node>`.
  std::vector<std::pair<size_t, const Class *>> Order;
  for (const Class *C : From.classes())
    Order.emplace_back(splitScope(*C).first.size(), C);
  stable_sort(Order, less_first());
  for (const auto &Entry : Order)
    resolveClass(*Entry.second);
}

Location SymbolResolver::relocate(Location Loc) {
  if (!Loc || !From.Locations)
    return 0;
  auto [Entry, IsNew] = Locations.try_emplace(Loc);
  if (IsNew)
    Entry->second = Symbols.Positions->add(From.Locations->locate(Loc));
  return Entry->second;
}

void SymbolResolver::addIdentity(const Class *C, std::string &Key) const {
  Key += '\n';
  Key += utohexstr(reinterpret_cast<uintptr_t>(Classes.lookup(C)));
}

std::string SymbolResolver::keyOf(StringRef Name, const Class *Parent) const {
  std::string Key = Name.str();
  for (auto [Class, Variant] : Clashes)
    if (Class != Name && mentions(Name, Class))
      Key += ("\n" + Class + "#" + Twine(Variant)).str();
  if (Parent)
    addIdentity(Parent, Key);
  return Key;
}

void SymbolResolver::resolveClass(const Class &C) {
  auto [Name, Scope] = splitScope(C);
  // A model of a library type is the same wherever its header lies.
  Location Place = C.Library || C.Incomplete ? 0 : relocate(C.At.Caret);
  auto &Namesakes = Symbols.Classes[keyOf(Name, nullptr)];
  const auto *Found =
      find_if(Namesakes, [&, Scope = Scope](const ClassSymbol *Other) {
        return !Taken.count(Other) && Other->Scope == Scope &&
               (C.Incomplete || !Other->Defined || Other->Place == Place);
      });
  ClassSymbol *Symbol = Found == Namesakes.end() ? nullptr : *Found;
  if (!Symbol) {
    Symbol = &Symbols.ClassStore.emplace_back();
    Symbol->Scope = Scope.str();
    Symbol->Variant = Namesakes.size();
    Namesakes.push_back(Symbol);
  }
  if (!C.Incomplete) {
    Symbol->Defined = true;
    Symbol->Place = Place;
  }
  Taken.insert(Symbol);
  Classes[&C] = Symbol;

  // A name does not say which of a file's namesakes it mentions. Other files
  // can know only the one that is not local.
  auto IsGlobalHere = [&](const ClassSymbol *Other) {
    return Other->Scope.empty() && Taken.count(Other);
  };
  if (Namesakes.size() == 1 || mentionsClosure(Name) ||
      (!Scope.empty() && any_of(Namesakes, IsGlobalHere)))
    return;
  erase_if(Clashes, [Name = Name](auto &Old) { return Old.first == Name; });
  if (Symbol->Variant)
    Clashes.insert(upper_bound(Clashes, std::make_pair(Name, 0U)),
                   {Name, Symbol->Variant});
}

/// The first entry under \p Key that this program has not taken yet.
template <typename T>
T *&SymbolResolver::claim(StringMap<T *> &Table, std::string Key) {
  while (!Taken.insert(&Table[Key]).second)
    Key += '\n';
  return Table[Key];
}

Field *&SymbolResolver::resolve(const Field &F) {
  std::string Key = withoutNumber(F.Name).str();
  addIdentity(F.Parent, Key);
  // Captures and anonymous unions are all called `(unnamed)`.
  if (F.Name.take_front() == "(")
    Key += "\n" + utostr(relocate(F.At.Caret));
  return claim(Symbols.Fields, std::move(Key));
}

Variable *&SymbolResolver::resolve(const Variable &Global) {
  std::string Key = keyOf(Global.Name, Global.Ty.target());
  Key += Global.Ty.isReference() ? "\n*" : "";
  return claim(Symbols.Globals, std::move(Key));
}

SmallVectorImpl<FunctionSymbol *> &
SymbolResolver::namesakes(const Function &F) {
  std::string Key = keyOf(withoutNumber(F.Name), F.Parent);
  Key += "\n" + utostr(F.Params.size());
  bool IsStandIn = F.Def == Function::Client || F.Def == Function::Keeper;
  if (IsStandIn)
    Key += "\nstand-in " + utostr(relocate(F.At.Caret));
  // These names leave open which types are meant.
  if (IsStandIn || mentionsClosure(F.Name) ||
      (F.Purpose == Function::Model && !F.Parent))
    for (const Variable *Param : F.Params)
      addIdentity(Param->Ty.target(), Key);
  return Symbols.Functions[Key];
}

FunctionSymbol &
SymbolResolver::resolve(const Function &F,
                        SmallVectorImpl<FunctionSymbol *> &Namesakes) {
  bool Defines = F.Def == Function::Defined;
  Location Place = Defines && !F.Parent ? relocate(F.At.Caret) : 0;
  const auto *Found = find_if(Namesakes, [&](const FunctionSymbol *Other) {
    return !Taken.count(Other) &&
           (!Defines || !Other->Defined || Other->Place == Place);
  });
  FunctionSymbol *Symbol = Found == Namesakes.end() ? nullptr : *Found;
  if (!Symbol) {
    Symbol = &Symbols.FunctionStore.emplace_back();
    Namesakes.push_back(Symbol);
  }
  if (Defines) {
    Symbol->Defined = true;
    Symbol->Place = Place;
  }
  Taken.insert(Symbol);
  return *Symbol;
}

} // namespace confine::core
