//===- Machine.h - Runs a function on a concrete heap -----------*- C++ -*-===//
//
// The translation drops most conditions, so a run has to guess. A Machine
// follows one sequence of guesses, and Choices steps through all of them.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_OWNERSHIP_MACHINE_H
#define CONFINE_LIB_ANALYSIS_OWNERSHIP_MACHINE_H

#include "Ownership/Exposure.h"
#include "PointsTo/CallGraph.h"
#include "confine/Core/Code.h"
#include <map>

namespace confine::analysis {

/// The guesses of one run after another, depth first.
class Choices {
public:
  bool choose();
  /// Starts the next run; false if there is none.
  bool advance();

private:
  llvm::SmallVector<bool, 16> Made;
  size_t Used = 0;
};

/// What the runs for one program share.
struct MachineContext {
  struct Listing {
    core::Code Body;
    std::vector<bool> IsInLoop;
  };
  const Listing &listing(const core::Function &F);

  const CallGraph &Calls;
  const FactTable &Facts;
  /// How many more commands may be run.
  size_t Fuel = 0;
  std::map<const core::Function *, Listing> Listings = {};
};

/// How one run went.
struct Run {
  enum Ending : uint8_t {
    Returned,
    Threw,
    /// It came to a heap that is not confined.
    Exposed,
    /// It came to code that is not visible, and that may change the islands.
    Inconclusive,
    /// It cannot happen, or passed a bound.
    Dead,
  };
  Ending End = Returned;
  /// The `return` or `throw` by which it left, if any.
  const core::Stmt *Exit = nullptr;
  /// The branches outside any loop that were guessed, and which way.
  llvm::SmallVector<std::pair<const core::Stmt *, bool>, 4> Guesses;
  /// The commands of the function under which rep left its island.
  llvm::SmallVector<const core::Stmt *, 4> Crossings;
  std::optional<Exposure> Leak;
  /// It replaced the item of a container, where it may have added a second.
  bool LostItem = false;
  /// It took an item from a container that the start heap had left empty.
  bool MadeUpItem = false;
};

class Machine {
public:
  Machine(MachineContext &Shared, ConcreteHeap &Heap, Choices &Oracle)
      : Shared(Shared), Heap(Heap), Oracle(Oracle) {}

  /// A new object of class \p C, on which `con` has run.
  Address construct(const core::Class *C);
  /// Calls \p F as a client would. The heap must stay confined among \p Alive.
  Run run(const core::Function &F, llvm::ArrayRef<Address> Arguments,
          llvm::ArrayRef<Address> Alive);

private:
  struct Frame {
    const core::Function *F = nullptr;
    Frame *Caller = nullptr;
    /// The current command is in a loop or a recursion, here or in a caller.
    bool IsRepeated = false;
    llvm::SmallDenseMap<const core::Variable *, Address, 8> Variables;
  };

  bool isRunning() const { return Now.End == Run::Returned; }
  void stop(Run::Ending How);
  Address slotOf(const core::Variable *Var);
  Address load(Address Slot, core::Type Ty);
  void store(Address Slot, Address Value, core::Type Ty);
  void noteCrossing();
  Address member(const core::Expr *Object, const core::Field *F);
  Address evaluate(const core::Expr *E);
  std::optional<bool> decide(const core::Expr *Condition);
  bool test(const core::Stmt &S);
  void update(const core::Stmt &S);
  void runCon(const core::Class *C, Address Object);
  void giveToClients(Address Value);
  void checkHeap();
  Address callUnseen(const core::Function &Callee, bool IsClient,
                     llvm::ArrayRef<Address> Arguments);
  Address call(const core::Stmt &S);
  /// Runs a command that goes on to the next, unless it ends the run.
  void execute(const core::Stmt &S);
  /// The handler for the current exception at \p Position, if there is one.
  size_t findHandler(const core::Code &Body, size_t Position);
  Address invoke(const core::Function &F, llvm::ArrayRef<Address> Arguments);

  MachineContext &Shared;
  ConcreteHeap &Heap;
  Choices &Oracle;
  Run Now;
  Frame *Top = nullptr;
  /// The current command, and that of the function which the client called.
  const core::Stmt *Current = nullptr;
  const core::Stmt *Outermost = nullptr;
  Address Exception = 0;
  /// Counts the stores that changed anything.
  size_t Changes = 0;
  llvm::ArrayRef<Address> Owners;
  /// Slots that hold what the clients have.
  llvm::SmallVector<Address, 4> Clients;
  llvm::SmallDenseMap<const core::Variable *, Address, 2> Globals;
};

} // namespace confine::analysis

#endif
