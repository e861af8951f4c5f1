//===- Program.h - The class table ------------------------------*- C++ -*-===//
//
// A Program holds every declaration and all the facts that a verdict depends
// on, so that its printed form gives the same findings as the C++ behind it.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_CORE_PROGRAM_H
#define CONFINE_CORE_PROGRAM_H

#include "confine/Core/Syntax.h"
#include "llvm/ADT/SmallVector.h"
#include "llvm/Support/Allocator.h"
#include <memory>
#include <vector>

namespace confine::core {

struct Declaration {
  /// What tells this declaration from the others of its scope. For a class,
  /// function or global of C++ it is the same in every translation unit.
  llvm::StringRef Name;
  /// What messages call it, if that is not Name.
  llvm::StringRef Display;
  Span At;

  llvm::StringRef display() const { return Display.empty() ? Name : Display; }
};

enum class Access : uint8_t { Public, Protected, Private };

struct Variable : Declaration {
  enum Kind : uint8_t { Self, Parameter, Result, Local, Temporary, Global };
  Kind K = Local;
  Type Ty;
  /// The callee promises not to keep this parameter.
  bool NoEscape = false;
};

struct Field : Declaration {
  enum Mode : uint8_t {
    Plain,
    /// The target is rep; of an embedded member, the targets of its pointers.
    Rep,
    /// Rep, because the destructor frees the target.
    Freed,
    /// The member is the client's data.
    Client,
  };
  const Class *Parent = nullptr;
  Type Ty;
  Mode M = Plain;
  Access Visibility = Access::Private;
  /// A sub-object that lives and dies with its parent, not a reference.
  bool Embedded = false;
  bool Allowed = false;
};

/// What a function pointer, a `std::function` or a functor of the client's is
/// called by. Messages name the callable instead.
constexpr llvm::StringLiteral CallMethodName = "callback";

struct Function : Declaration {
  enum Definition : uint8_t {
    Defined,  ///< Body is what it does.
    External, ///< The body is elsewhere.
    Abstract, ///< Only its overriders run.
    Client,   ///< Code that the client chose.
    Keeper,   ///< Library code that holds on to its arguments.
  };
  enum Role : uint8_t {
    Ordinary,
    /// Called on a new object to set it up. Unlike `con` it has parameters.
    Constructor,
    /// An implicit or defaulted copy or move of its class.
    Copier,
    /// A model of library code. It is no place for a finding.
    Model,
    /// Ends the life of `self`, or of its members.
    Destructor,
    /// A copy or move assignment that the user wrote.
    Assignment,
    /// A Keeper that gives its arguments to a new thread.
    Thread,
    /// Has an `unknown` at each template that its file does not instantiate.
    Patterns,
  };

  /// Null for a free function.
  const Class *Parent = nullptr;
  /// `self` comes first, unless the function is static.
  llvm::SmallVector<const Variable *, 3> Params;
  /// Never null; of type `unit` if there is nothing to return.
  const Variable *Result = nullptr;
  llvm::SmallVector<const Variable *, 0> Locals;
  Block Body;
  /// The methods that this one directly overrides.
  llvm::SmallVector<const Function *, 0> Overrides;
  /// Owner, rep and view classes other than Parent whose insides it may use,
  /// as a friend, a member of a nested class or a closure.
  llvm::SmallVector<const Class *, 1> FriendOf;
  Definition Def = Defined;
  Role Purpose = Ordinary;
  Access Visibility = Access::Public;
  /// Has module scope (section 9.3).
  bool Module = false;
  bool Allowed = false;
  /// Instantiated with types that the client chose, so it can have elements.
  bool Generic = false;
  /// Stands in a system header that the user did not ask about.
  bool System = false;
  /// Its caller holds the lock: it takes a guard, or is declared to need one.
  bool NeedsLock = false;

  const Variable *self() const {
    return !Params.empty() && Params[0]->K == Variable::Self ? Params[0]
                                                             : nullptr;
  }
  /// Whether this is \p Base or overrides it, directly or not.
  bool overrides(const Function *Base) const;
};

struct Class : Declaration {
  /// Empty only for `Object`.
  llvm::SmallVector<const Class *, 1> Bases;
  llvm::SmallVector<const Field *, 4> Fields;
  llvm::SmallVector<const Function *, 4> Methods;
  /// The paper's `con`, which `new` runs after those of the bases. It is among
  /// the functions of the program, but not among Methods.
  const Function *Con = nullptr;
  /// The class that this one is nested in.
  const Class *Enclosing = nullptr;

  // The marks on this very class; subclasses inherit Owner, Rep and View.
  bool Owner = false;
  bool Rep = false;
  bool View = false;
  /// Clients cannot name it, so they call its methods only if given an object.
  bool Hidden = false;
  /// Models a type of the standard library.
  bool Library = false;
  /// Only its name is known here; another program may define it.
  bool Incomplete = false;
  /// Only borrows, in non-public fields. It is a view if an owner hands it out.
  bool Borrower = false;

  bool isSubclassOf(const Class *Base) const;
  bool isOwner() const { return inherits(&Class::Owner); }
  bool isRep() const { return inherits(&Class::Rep); }
  bool isView() const { return inherits(&Class::View); }
  /// The method that a dynamic call of \p Method runs on an object of this
  /// class, or null if it has none.
  const Function *dispatch(const Function *Method) const;

private:
  bool inherits(bool Class::*Mark) const;
};

/// An annotation that is misplaced or contradicts another.
struct BadAnnotation {
  Span At;
  llvm::StringRef Text;
};

class Program {
public:
  Program();

  /// The root of the class hierarchy; it is not among classes().
  const Class *object() const { return Root; }
  llvm::ArrayRef<Class *> classes() const { return Classes; }
  /// Methods, constructors and free functions.
  llvm::ArrayRef<Function *> functions() const { return Functions; }
  llvm::ArrayRef<Variable *> globals() const { return Globals; }

  /// The new class has no bases yet.
  Class *addClass(llvm::StringRef Name);
  Field *addField(Class *Parent, llvm::StringRef Name, Type Ty);
  /// Adds a method of \p Parent or, if that is null, a free function.
  Function *addFunction(Class *Parent, llvm::StringRef Name, Type ResultTy);
  /// Adds the `con` of \p Parent, with its `self`.
  Function *addCon(Class *Parent);
  /// Adds `self`, a parameter or a local of \p F; a global has no \p F.
  Variable *addVariable(Function *F, Variable::Kind K, llvm::StringRef Name,
                        Type Ty);

  const Expr *add(const Expr &E) { return new (Arena) Expr(E); }
  const Stmt *add(const Stmt &S) { return new (Arena) Stmt(S); }
  llvm::StringRef save(llvm::StringRef Text) { return Text.copy(Arena); }
  template <typename T>
  llvm::ArrayRef<const T *> save(llvm::ArrayRef<const T *> Items) {
    return Items.empty() ? llvm::ArrayRef<const T *>() : Items.copy(Arena);
  }

  /// Exempt from the typing restrictions of the paper that C++ does not share.
  bool Relaxed = false;
  std::vector<BadAnnotation> BadAnnotations;
  /// Resolves every Location in the program.
  std::shared_ptr<const Locator> Locations;

private:
  llvm::BumpPtrAllocator Arena;
  llvm::SpecificBumpPtrAllocator<Class> ClassArena;
  llvm::SpecificBumpPtrAllocator<Function> FunctionArena;
  Class *Root;
  std::vector<Class *> Classes;
  std::vector<Function *> Functions;
  std::vector<Variable *> Globals;
};

} // namespace confine::core

#endif
