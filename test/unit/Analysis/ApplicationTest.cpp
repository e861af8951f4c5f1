//===- ApplicationTest.cpp - Applying a summary at a call -----------------===//

#include "Summaries.h"
#include "gtest/gtest.h"

using confine::analysis::summaryOf;

namespace {

TEST(Application, MapsParametersToArguments) {
  EXPECT_EQ(summaryOf("Item f() { result := g(self.head) }",
                      "Item g(Node n) { result := n.item }"),
            "result *(*self.head).item");
}

TEST(Application, KeepsTwoCallsApart) {
  EXPECT_EQ(summaryOf("Node f(Node a, Node b) { g(a); result := g(b) }",
                      "Node g(Node n) { result := n }"),
            "result b");
}

TEST(Application, ReadsWhatTheCallerStored) {
  EXPECT_EQ(
      summaryOf(
          "Item f(Item a) { Node n := new Node; n.item := a; result := g(n) }",
          "Item g(Node n) { result := n.item }"),
      "result a");
}

TEST(Application, ASwapLetsGoOfBothSlots) {
  EXPECT_EQ(summaryOf("unit f(Own o) { g(&self.head, &o.head) }",
                      "unit g(Node* a, Node* b) { Node t := (*a : Node); *a := "
                      "(*b : Node); *b := t }"),
            "self.head := *o.head (cut); o.head := *self.head (cut)");
}

TEST(Application, TwoParametersMayBeOneObject) {
  EXPECT_EQ(
      summaryOf(
          "Item f(Item a) { Node n := new Node; result := g(n, n, a) }",
          "Item g(Node x, Node y, Item i) { x.item := i; result := y.item }"),
      "result a");
}

TEST(Application, AStoreIntoOneOfTwoObjectsErasesNeither) {
  EXPECT_EQ(summaryOf("unit f(Node a, Node b, Item i) { g(either(a, b), i) }",
                      "unit g(Node n, Item i) { n.item := i }"),
            "a.item may become i; b.item may become i");
}

TEST(Application, EachCallMakesItsOwnObject) {
  EXPECT_EQ(summaryOf("unit f(Item a) { Node x := g(); Node y := g(); x.item "
                      ":= a; self.head := y }",
                      "Node g() { result := new Node }"),
            "self.head := new(Node)");
}

TEST(Application, AnEscapeTakesAlongWhatTheCallerStored) {
  EXPECT_EQ(summaryOf("unit f(Client c, Node a) { Item i := new Item; i.tag := "
                      "a; g(c, i) }",
                      "unit g(Client c, Item i) { Client::visit(c, i) }"),
            "new(Item).tag := a; new(Item).tag holds a during callbacks; a "
            "goes to client code visit; new(Item) goes to client code visit; "
            "runs client code");
}

TEST(Application, RecursionReachesAFixedPoint) {
  EXPECT_EQ(summaryOf("Node f(Node a, Node b, Node c) { result := g(a, b, c) }",
                      "Node g(Node x, Node y, Node z) { if ? then result := x "
                      "else result := g(y, z, x) fi }"),
            "result a, b, c");
}

TEST(Application, ADynamicCallMayRunAnyOverriderOrAClients) {
  EXPECT_EQ(
      summaryOf("Node f(A a, Node n) { result := a.g(n) }",
                "class A { Node g(Node n) { skip } } class B extends A { Node "
                "g(Node n) { result := n } }"),
      "n goes to client code g of a; result n, client(Node); runs client code");
}

TEST(Application, AConstantArgumentDecidesAGuard) {
  EXPECT_EQ(
      summaryOf(
          "unit f() { g(self.head, true); g(self.spare, false) }",
          "unit g(Node n, bool owns) { if owns then effect release(n) fi }"),
      "release *self.head");
}

TEST(Application, ALockIsHeldAcrossCalls) {
  EXPECT_EQ(summaryOf("private unit f(Item m) { take(m); g(self.head) }",
                      "unit take(Item m) { effect lock(m) } unit g(Node n) { "
                      "effect write(n) }"),
            "write *self.head under m; lock m");
}

TEST(Application, ACalleeThatThrowsIsAWayOut) {
  EXPECT_EQ(
      summaryOf("unit f(Node a) { self.head := a; g(); self.head := null }",
                "unit g() { if ? then throw fi }"),
      "self.head := a; may throw");
}

} // namespace
