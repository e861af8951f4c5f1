//===- FieldIdioms.cpp - Idioms on fields that keep rep -------------------===//
//
// However wrong an idiom is, it is C++ that compiles: an `owned` slot gets only
// null, a new object, or what has just left another such slot.
//
//===----------------------------------------------------------------------===//

#include "FieldIdioms.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;

namespace confine::soundness {
namespace {

using Lines = std::vector<std::string>;

/// A slot of an owner, and the way there.
struct Place {
  std::string Path;
  FieldPlan::Shapes Shape;

  bool isOwned() const { return Shape >= FieldPlan::Owned; }
  bool isContainer() const { return Shape >= FieldPlan::OwnedContainer; }
};

/// The slots of Own that lead to nodes.
std::vector<Place> placesOf(const Plan &P) {
  std::vector<Place> Places;
  for (const FieldPlan &F : P.Fields) {
    if (F.Home == Part)
      Places.push_back({"part." + F.Name.str(), F.Shape});
    else if (F.Home == Own && F.Type == Node)
      Places.push_back({F.Name.str(), F.Shape});
  }
  return Places;
}

std::string ifSet(const std::string &Tested, const std::string &Commands) {
  return "if " + Tested + " != null then " + Commands + " fi";
}

/// Loads \p From into \p Temporary and leaves null in it.
std::string takeOut(const std::string &From, const char *Temporary, Ty Moved) {
  return nameOf(Moved) + " " + Temporary + " := " + From + "; " + From +
         " := null; ";
}

/// A container that is moved from gets a new buffer.
std::string moveBuffer(const std::string &From, const std::string &To) {
  return "{" + takeOut(From, "$1", OwnedItems) + From + " := new any; " + To +
         " := $1}";
}

Lines steal(const Place &Slot, const std::string &From, const std::string &To) {
  std::string Source = From + Slot.Path;
  std::string Target = To + Slot.Path;
  if (Slot.isContainer())
    return {moveBuffer(Source, Target)};
  if (Slot.isOwned())
    return {moveCommands(Source, Target)};
  return {Target + " := " + Source, Source + " := null"};
}

Lines swap(const Place &Slot) {
  std::string Ours = "self." + Slot.Path;
  std::string Theirs = "p0." + Slot.Path;
  if (!Slot.isOwned())
    return {"t := " + Ours, Ours + " := " + Theirs, Theirs + " := t"};
  Ty Moved = Slot.isContainer() ? OwnedItems : OwnedNode;
  return {"{" + takeOut(Ours, "$1", Moved) + takeOut(Theirs, "$2", Moved) +
          Ours + " := $2; " + Theirs + " := $1}"};
}

MethodPlan method(Ty Result, std::vector<Ty> Params, Lines Body) {
  bool Vouches = Result == OwnedNode || Result == OwnedItems;
  return {Own,
          "",
          Result,
          std::move(Params),
          "",
          false,
          Vouches ? MethodPlan::Handover : MethodPlan::FieldIdiom,
          {},
          std::move(Body)};
}

class IdiomPicker {
public:
  IdiomPicker(const Plan &P, Dice &Random)
      : P(P), Random(Random), Places(placesOf(P)) {}

  MethodPlan transfer(ArrayRef<Place> Moved) {
    unsigned Way = Random.below(5);
    Lines Body;
    for (const Place &Slot : Moved)
      append_range(Body, Way < 2   ? steal(Slot, "p0.", "self.")
                         : Way < 3 ? steal(Slot, "self.", "p0.")
                                   : swap(Slot));
    if (P.has("tail"))
      append_range(Body, Lines{"tail := &head", "p0.tail := &p0.head"});
    return method(Unit, {Own}, std::move(Body));
  }

  MethodPlan pick() {
    Place Slot = Random.pick(Places);
    unsigned Roll = Random.below(100);
    if (Roll < 12)
      return transfer(Places);
    if (Roll < 20)
      return transfer(Slot);
    if (Roll < 30)
      return acrossCallback();
    if (Roll < 38)
      return aim();
    if (Roll < 46)
      return expose(Slot);
    switch (Slot.Shape) {
    case FieldPlan::Marked:
      return onRawList();
    case FieldPlan::Owned:
    case FieldPlan::OwnedContainer:
      return Slot.isContainer() && Roll < 60 ? onBuffer(Slot) : onOwned(Slot);
    default:
      return Slot.isContainer() && Roll < 60 ? onBuffer(Slot) : onPlain(Slot);
    }
  }

private:
  /// The slot itself, or some item of it.
  static std::string nodeIn(const Place &Slot, const std::string &Of = "") {
    if (!Slot.isContainer())
      return Of + Slot.Path;
    return itemOf(Of + Slot.Path,
                  Slot.Shape == FieldPlan::OwnedContainer ? OwnedNode : Node);
  }

  std::string someNode(const std::string &Of = "") {
    return nodeIn(Random.pick(Places), Of);
  }

  std::string somePlainSlot() {
    std::vector<std::string> Slots{"thing"};
    for (const Place &Slot : Places)
      if (Slot.Shape == FieldPlan::Plain ||
          Slot.Shape == FieldPlan::PlainContainer)
        Slots.insert(Slots.end(), 3, nodeIn(Slot));
    return Random.pick(Slots);
  }

  /// Nulls the plain pointers, as an owner must before it lets go of a node.
  Lines forgetting(Lines Body) {
    if (Random.percent(25))
      return Body;
    for (const Place &Slot : Places) {
      if (Slot.Shape == FieldPlan::Plain)
        Body.push_back(Slot.Path + " := null");
      else if (Slot.Shape == FieldPlan::PlainContainer)
        Body.push_back(Slot.Path + " := new any");
    }
    if (P.has("tail"))
      Body.push_back("tail := &head");
    return Body;
  }

  /// Makes the aliases and back pointers that a transfer has to mind.
  MethodPlan aim() {
    Lines Body{"t := " + someNode()};
    unsigned Roll = Random.below(10);
    if (Roll < 3 && P.has("link"))
      append_range(Body,
                   Lines{"w := " + someNode(), ifSet("w", "w.link := t")});
    else if (Roll < 5 && P.has("home"))
      Body.push_back(ifSet("t", "t.home := self"));
    else if (Roll < 7 && P.has("tail"))
      Body.push_back(ifSet("head", "tail := &head.next"));
    else
      Body.push_back(somePlainSlot() + " := t");
    return method(Unit, {}, std::move(Body));
  }

  /// The client may move the node to another owner, or take it, meanwhile.
  MethodPlan acrossCallback() {
    Lines Body{"t := " + someNode(), ifSet("user", "user.notify()")};
    unsigned Roll = Random.below(10);
    if (Roll < 2)
      Body.push_back(ifSet("t", "t.item := user"));
    else if (Roll < 4 && P.has("head"))
      Body.push_back("head := t");
    else if (Roll < 6)
      append_range(Body,
                   Lines{"w := " + someNode(), ifSet("t", "t.item := w")});
    else
      Body.push_back(somePlainSlot() + " := t");
    return method(Unit, {}, std::move(Body));
  }

  MethodPlan expose(const Place &Slot) {
    std::string Load = "t := " + nodeIn(Slot);
    switch (Random.below(6)) {
    case 0:
      return method(Node, {}, {Load, "result := t"});
    case 1:
      return method(Object, {}, {Load, ifSet("t", "result := t.item")});
    case 2:
      return method(Unit, {NodeSlot}, {Load, "*p0 := t"});
    case 3:
      if (P.has("inner"))
        return method(Part, {}, {Load, ifSet("t", "result := t.inner")});
      return method(Any, {}, {Load, ifSet("t", "result := &t.item")});
    case 4:
      if (P.has("part"))
        return method(Part, {},
                      {P.has("open") ? "result := open" : "result := part"});
      [[fallthrough]];
    default:
      return method(Any, {},
                    {Slot.isContainer()
                         ? "result := (" + Slot.Path + "[] : any)"
                         : "result := &" + Slot.Path});
    }
  }

  MethodPlan onRawList() {
    switch (Random.below(9)) {
    case 0: // Push.
      return method(
          Unit, {},
          {"t := new Node", ifSet("t", "t.next := head"), "head := t"});
    case 1: // Pop, for the client.
      return method(Node, {},
                    forgetting({"t := head", ifSet("t", "head := t.next"),
                                ifSet("t", "t.next := null"), "result := t"}));
    case 2: // Drain.
      return method(Node, {}, forgetting({"result := head", "head := null"}));
    case 3: // Capture the client's node.
      return method(Unit, {Node}, {"p0.next := head", "head := p0"});
    case 4: // Adopt a node that the client gives up.
      return method(Unit, {OwnedNode},
                    {"{" + takeOut("p0", "$1", OwnedNode) + "t := $1}",
                     ifSet("t", "t.next := head"), "head := t"});
    case 5: // Splice one node.
      return method(Unit, {Own},
                    {"t := p0.head", ifSet("t", "p0.head := t.next"),
                     ifSet("t", "t.next := head"), "head := t"});
    case 6: // Copy what the client put in.
      return method(Unit, {Node},
                    {"t := new Node", ifSet("t", "t.item := p0.item"),
                     ifSet("t", "t.next := head"), "head := t"});
    case 7: // Delete the first node.
      return method(Unit, {},
                    forgetting({"t := head", ifSet("t", "head := t.next"),
                                "effect release(t)"}));
    default: // Append.
      if (P.has("tail"))
        return method(Unit, {},
                      {"t := new Node", ifSet("tail", "*tail := t"),
                       ifSet("t", "tail := &t.next")});
      return method(Unit, {}, {ifSet("head", "head.next := new Node")});
    }
  }

  MethodPlan onOwned(const Place &Slot) {
    std::string Ours = nodeIn(Slot);
    switch (Random.below(9)) {
    case 0: // Push.
      if (P.has("kid") && !Slot.isContainer())
        return method(Unit, {},
                      {"o := new Node", ifSet("o", moveCommands(Ours, "o.kid")),
                       moveCommands("o", Ours)});
      return method(Unit, {}, {"o := new Node", moveCommands("o", Ours)});
    case 1: // Pop or drain, for the client.
    case 2:
      return method(OwnedNode, {}, forgetting({moveCommands(Ours, "result")}));
    case 3: // Adopt.
    case 4:
      return method(Unit, {OwnedNode}, {moveCommands("p0", Ours)});
    case 5: // Take one node from another owner.
      return method(
          Unit, {Own},
          {moveCommands(nodeIn(Slot, "p0."), "o"), moveCommands("o", Ours)});
    case 6: // Take what hangs from another owner's node.
      if (P.has("sole"))
        return method(Unit, {Own},
                      {ifSet("p0.sole", moveCommands("p0.sole.kid", Ours))});
      [[fallthrough]];
    case 7: { // Hand a node to a callback.
      Lines Body = forgetting({moveCommands(Ours, "o")});
      Body.push_back(
          ifSet("user", takeOut("o", "$1", OwnedNode) + "user.take($1)"));
      MethodPlan M = method(Unit, {}, std::move(Body));
      M.Style = MethodPlan::Handover;
      return M;
    }
    default: // `release()`.
      return method(
          Node, {},
          forgetting({moveCommands(Ours, "o"),
                      "{" + takeOut("o", "$1", OwnedNode) + "result := $1}"}));
    }
  }

  MethodPlan onBuffer(const Place &Slot) {
    if (Slot.Shape == FieldPlan::OwnedContainer && Random.percent(40))
      return method(Unit, {OwnedItems},
                    {moveCommands("p0", Slot.Path, OwnedItems)});
    if (Slot.Shape == FieldPlan::OwnedContainer)
      return method(OwnedItems, {},
                    forgetting({moveBuffer(Slot.Path, "result")}));
    // As OwnedItems, the client would hand it back for a container of owners.
    return method(Any, {}, {moveBuffer(Slot.Path, "result")});
  }

  MethodPlan onPlain(const Place &Slot) {
    std::string Ours = nodeIn(Slot);
    switch (Random.below(4)) {
    case 0:
      return method(Unit, {Node}, {Ours + " := p0"});
    case 1:
      return method(Node, {}, {"result := " + Ours});
    case 2:
      return method(Unit, {Own}, {"t := " + someNode("p0."), Ours + " := t"});
    default:
      return method(Unit, {}, {"t := " + someNode(), Ours + " := t"});
    }
  }

  const Plan &P;
  Dice &Random;
  std::vector<Place> Places;
};

} // namespace

std::string moveCommands(const std::string &From, const std::string &To,
                         Ty Moved) {
  return "{" + takeOut(From, "$1", Moved) + To + " := $1}";
}

std::string itemOf(const std::string &Container, Ty Item) {
  return "(*" + Container + "[] : " + nameOf(Item) + ")";
}

MethodPlan wholeTransfer(const Plan &P, Dice &Random) {
  return IdiomPicker(P, Random).transfer(placesOf(P));
}

MethodPlan pickFieldIdiom(const Plan &P, Dice &Random) {
  return IdiomPicker(P, Random).pick();
}

std::string fillFields(const Plan &P, Dice &Random) {
  std::string Text;
  for (const Place &Slot : placesOf(P)) {
    if (Slot.Shape != FieldPlan::Plain)
      Text += Slot.Path +
              (Slot.isContainer() ? " := new any;\n" : " := new Node;\n");
    for (unsigned N = 0; Slot.Shape == FieldPlan::OwnedContainer && N != 2; ++N)
      Text += "{owned Node $1 := new Node; *items[] := $1};\n";
  }
  if (P.has("head") && Random.percent(60))
    Text += "head.next := new Node;\n";
  if (P.has("sole") && Random.percent(50))
    Text += "sole.kid := new Node;\n";
  if (P.has("tail"))
    Text += "tail := &head;\n";
  if (P.has("cursor") && P.has("head") && Random.percent(30))
    Text += "cursor := head;\n";
  return Text;
}

} // namespace confine::soundness
