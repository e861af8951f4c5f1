//===- CommandTest.cpp - The transfer function of each command ------------===//

#include "Summaries.h"
#include "gtest/gtest.h"

using confine::analysis::summaryOf;

namespace {

TEST(Command, AssignmentReplacesAVariable) {
  EXPECT_EQ(summaryOf("Node f(Node a) { result := a; result := self.head }"),
            "result *self.head");
}

TEST(Command, NullHoldsNoReference) {
  EXPECT_EQ(summaryOf("Node f() { result := null }"), "");
}

TEST(Command, SelectNamesAMemberOrATarget) {
  EXPECT_EQ(summaryOf("Item f(Node a) { result := either(a.part, a.item) }"),
            "result a.part, *a.item");
}

TEST(Command, UpdateOfOneSlotErasesIt) {
  EXPECT_EQ(summaryOf("Node f(Node a) { result := self.head; self.head := a }"),
            "self.head := a; result *self.head (cut)");
}

TEST(Command, UpdateOfManySlotsOnlyAdds) {
  EXPECT_EQ(summaryOf("unit f(Node a) { *self.items[] := a }"),
            "*self.items may become a");
}

TEST(Command, UpdateOfAnAliasMayBeReadBack) {
  EXPECT_EQ(summaryOf("Node f(Node a, Node b) { a.next := null; b.next := b; "
                      "result := a.next }"),
            "a.next := null; b.next := b; result *a.next");
}

TEST(Command, StoreGoesThroughAnAddress) {
  EXPECT_EQ(summaryOf("unit f(Node a) { any p := &self.head; *p := a }"),
            "self.head := a");
}

TEST(Command, AStoreIntoAGlobalIsNeverUndone) {
  EXPECT_EQ(summaryOf("unit f(Node a) { ::kept := a; ::kept := null }"),
            "::kept may become a");
}

TEST(Command, NewRunsTheConstructor) {
  EXPECT_EQ(summaryOf("Box f() { result := new Box }",
                      "class Box { Item i; con { self.i := new Item } }"),
            "new(Box).i := new(Item); result new(Box)");
}

TEST(Command, ALocalObjectIsLeftOut) {
  EXPECT_EQ(summaryOf("unit f(Item a) { Node n := new Node; n.item := a }"),
            "");
}

TEST(Command, IfJoinsItsBranches) {
  EXPECT_EQ(summaryOf("unit f(Node a) { if ? then self.head := a fi }"),
            "self.head may become a");
  EXPECT_EQ(summaryOf("unit f(Node a, Node b) { if ? then self.head := a else "
                      "self.head := b fi }"),
            "self.head := a, b");
}

TEST(Command, WhileFoldsAList) {
  EXPECT_EQ(summaryOf("Node f(Node a) { result := a; while ? do result := "
                      "result.next od }"),
            "result a, *a.next, *all(Node behind a).next");
}

TEST(Command, GotoCanLoop) {
  EXPECT_EQ(summaryOf("Node f(Node a, Node b) { Node x := a; label 1; result "
                      ":= x; x := b; if ? then goto 1 fi }"),
            "result a, b");
}

TEST(Command, ReturnAndAbortEndAPath) {
  EXPECT_EQ(
      summaryOf("Node f(Node a) { result := a; return; result := self.head }"),
      "result a");
  EXPECT_EQ(summaryOf("unit f() { abort }"), "does not return");
}

TEST(Command, ThrowEscapesUnlessItIsCaught) {
  EXPECT_EQ(summaryOf("unit f(Node a) { throw a }"),
            "a is thrown; may throw; does not return");
  EXPECT_EQ(summaryOf("Node f(Node a) { var any x; try throw a catch (x) "
                      "result := x yrt }"),
            "result a, client(any)");
}

TEST(Command, ClientCodeGetsArgumentsAndGivesItsOwn) {
  EXPECT_EQ(
      summaryOf("Item f(Client c, Item a) { result := Client::visit(c, a) }"),
      "a goes to client code visit; result client(Item); runs client code");
}

TEST(Command, ClientCodeMayRefillASlot) {
  EXPECT_EQ(summaryOf("Node f(Client c) { self.head := null; Client::visit(c, "
                      "null); result := self.head }"),
            "self.head := null; result *self.head; runs client code");
}

TEST(Command, ABodilessCalleeGivesUnknown) {
  EXPECT_EQ(summaryOf("Node f(Node a) { result := g(a) }",
                      "external Node g(Node a);"),
            "a goes to bodiless g; result unknown(Node)");
}

TEST(Command, UnknownIsAValue) {
  EXPECT_EQ(summaryOf("Node f(Node a) { result := unknown \"why\"(a) }"),
            "a goes to unknown code; result unknown(Node)");
}

TEST(Command, UntranslatedCodeGetsItsOperands) {
  EXPECT_EQ(summaryOf("unit f(Node a) { untranslated \"asm\"(a) }"),
            "a goes to untranslated code");
}

TEST(Command, AnEffectKeepsItsGuard) {
  EXPECT_EQ(
      summaryOf("unit f() { if self.flag then effect release(self.head) fi }"),
      "release *self.head if self.flag != 0");
}

TEST(Command, AGuardMayNameJustItsSlot) {
  EXPECT_EQ(
      summaryOf(
          "unit f() { if self.flag = ? then effect release(self.head) fi }"),
      "release *self.head depending on self.flag");
}

TEST(Command, AnEffectOnBothBranchesHasNoGuard) {
  EXPECT_EQ(
      summaryOf("private unit f() { if self.flag then effect write(self.head) "
                "else effect write(self.head) fi }"),
      "write *self.head");
}

TEST(Command, AnInterfaceShowsOnlyThatItsOwnerChanges) {
  EXPECT_EQ(summaryOf("unit f() { effect invalidate(self.items) }"),
            "write self");
}

TEST(Command, AnEffectKeepsTheLocksHeld) {
  EXPECT_EQ(summaryOf("private unit f(Item m) { effect lock(m); effect "
                      "invalidate(self.items); "
                      "effect unlock(m); effect write(self.head) }"),
            "invalidate *self.items under m; write *self.head");
}

} // namespace
