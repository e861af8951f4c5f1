//===- Clients.h - Random clients of a class table --------------*- C++ -*-===//
//
// A client keeps every object and every result in a field, so that its final
// state shows all that it has learnt. For each client class that an owner
// takes, it may use a probe: a subclass that logs the calls that it gets.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_SEMANTICS_CLIENTS_H
#define CONFINE_SEMANTICS_CLIENTS_H

#include "confine/Core/Program.h"
#include "confine/Semantics/Dice.h"
#include <string>
#include <vector>

namespace confine::semantics {

struct Client {
  /// A command, and the field that it assigns.
  struct Action {
    std::string Command;
    std::string Field;
    core::Type Ty;
    /// The class that it makes a probe for, if any.
    const core::Class *Probed = nullptr;
    /// It runs in the first callback, not in `main`.
    bool InCallback = false;
  };
  std::vector<Action> Actions;
};

class ClientGenerator {
public:
  /// Clients use only what \p Old shares with the comparable table \p New.
  ClientGenerator(const core::Program &Old, const core::Program &New);

  Client generate(Dice &Random, unsigned Calls, bool Reentrant) const;
  std::string print(const Client &C) const;
  std::string entry() const { return Name + ".main"; }

private:
  class Builder;
  std::string printProbe(const core::Class &Base) const;

  /// The classes that a client may construct.
  std::vector<const core::Class *> Classes;
  /// The name of the client's class, and the stem of its other names.
  std::string Name = "Client";
};

} // namespace confine::semantics

#endif
