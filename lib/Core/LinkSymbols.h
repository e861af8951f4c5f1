//===- LinkSymbols.h - Which declarations of two files are one --*- C++ -*-===//

#ifndef CONFINE_LIB_CORE_LINKSYMBOLS_H
#define CONFINE_LIB_CORE_LINKSYMBOLS_H

#include "confine/Core/PositionTable.h"
#include "confine/Core/Program.h"
#include "llvm/ADT/DenseSet.h"
#include "llvm/ADT/StringMap.h"
#include <deque>

namespace confine::core {

struct ClassSymbol {
  /// Null until something refers to the class.
  Class *Linked = nullptr;
  /// Where it is defined, and in which function or file if it is local to one.
  Location Place = 0;
  std::string Scope;
  bool Defined = false;
  /// Its rank among the classes of its name.
  unsigned Variant = 0;
};

struct FunctionSymbol {
  Function *Linked = nullptr;
  /// Where a free function is defined.
  Location Place = 0;
  bool Defined = false;
  /// The outline of each body, from the time when a second is offered.
  llvm::SmallVector<std::string, 0> Outlines;
};

/// A call from a file that has only a declaration of the free function.
struct OpenCall {
  Stmt *Call;
  /// The functions of that name, to which later files may add.
  const llvm::SmallVectorImpl<FunctionSymbol *> *Namesakes;
};

/// The linked program, and its declarations by name.
class LinkSymbols {
public:
  std::unique_ptr<Program> Out = std::make_unique<Program>();
  std::shared_ptr<PositionTable> Positions = std::make_shared<PositionTable>();
  std::vector<OpenCall> OpenCalls;
  /// Each `if unseen`. Only one about a free function has Namesakes.
  std::vector<OpenCall> Guesses;
  llvm::DenseSet<std::pair<Location, llvm::StringRef>> BadAnnotations;

private:
  friend class SymbolResolver;

  std::deque<ClassSymbol> ClassStore;
  std::deque<FunctionSymbol> FunctionStore;
  llvm::StringMap<llvm::SmallVector<ClassSymbol *, 1>> Classes;
  llvm::StringMap<llvm::SmallVector<FunctionSymbol *, 1>> Functions;
  llvm::StringMap<Field *> Fields;
  llvm::StringMap<Variable *> Globals;
};

/// Finds or makes the symbols for the declarations of one program. Two
/// declarations of that program never get the same symbol.
class SymbolResolver {
public:
  SymbolResolver(LinkSymbols &Symbols, const Program &From);

  /// The location in the linked program.
  Location relocate(Location Loc);

  ClassSymbol &resolve(const Class &C) const { return *Classes.lookup(&C); }
  /// The entries are null if the declaration is new. Ask once for each.
  Field *&resolve(const Field &F);
  Variable *&resolve(const Variable &Global);

  llvm::SmallVectorImpl<FunctionSymbol *> &namesakes(const Function &F);
  /// Ask once for each function.
  FunctionSymbol &resolve(const Function &F,
                          llvm::SmallVectorImpl<FunctionSymbol *> &Namesakes);

private:
  void resolveClass(const Class &C);
  std::string keyOf(llvm::StringRef Name, const Class *Parent) const;
  void addIdentity(const Class *C, std::string &Key) const;
  template <typename T> T *&claim(llvm::StringMap<T *> &Table, std::string Key);

  LinkSymbols &Symbols;
  const Program &From;
  llvm::DenseMap<Location, Location> Locations;
  llvm::DenseMap<const Class *, ClassSymbol *> Classes;
  /// The names that mean another class here than in the first file with them.
  std::vector<std::pair<llvm::StringRef, unsigned>> Clashes;
  llvm::DenseSet<const void *> Taken;
};

} // namespace confine::core

#endif
