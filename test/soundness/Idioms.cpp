//===- Idioms.cpp - Ways to transfer and to borrow rep --------------------===//

#include "Idioms.h"

namespace confine::soundness {

std::vector<std::string> pickIdiom(Dice &Random) {
  const std::string IfOurs = "if first != null then ";
  const std::string IfTheirs = "if p0.first != null then ";
  const std::vector<std::string> Idioms[] = {
      // Steal, give and swap.
      {"first := p0.first", "p0.first := null"},
      {"second := p0.second", "p0.second := null"},
      {"p0.first := first", "first := null"},
      {"t := p0.first", "p0.first := null", "second := t"},
      {"t := first", "first := p0.first", "p0.first := t"},
      {"t := first", "u := second", "first := p0.first", "second := p0.second",
       "p0.first := t", "p0.second := u"},
      // The same through methods of the module.
      {"t := p0.release()", "self.adopt(t)"},
      {"t := self.release()", "p0.adopt(t)"},
      {"t := new Rep", "p0.adopt(t)"},
      // Splice one node, or a tail.
      {"t := p0.first", "if t != null then p0.first := t.getNext() fi",
       "if t != null then t.setNext(first) fi", "first := t"},
      {IfTheirs + "t := p0.first.getNext() fi",
       IfTheirs + "p0.first.setNext(null) fi", "second := t"},
      // Move the nodes one at a time.
      {"t := p0.first",
       "while t != null do p0.first := t.getNext(); t.setNext(first); "
       "first := t; t := p0.first od"},
      // Steal, and give the head or every node its new owner.
      {"first := p0.first", "p0.first := null",
       IfOurs + "first.setHome(self) fi"},
      {"first := p0.first", "p0.first := null", "t := first",
       "while t != null do t.setHome(self); t := t.getNext() od"},
      // Borrow: look at another island, and copy from it.
      {"t := p0.first", "if t != null then u := t.getNext() fi",
       "if u = null then second := null fi"},
      {"t := new Rep", IfTheirs + "t.setItem(p0.first.getItem()) fi",
       "t.setNext(first)", "first := t"},
      // Make the aliases and back pointers that a transfer has to mind.
      {"second := first"},
      {IfOurs + "second := first.getNext() fi"},
      {IfOurs + "first.setHome(self) fi"},
  };
  return Random.pick(Idioms);
}

} // namespace confine::soundness
