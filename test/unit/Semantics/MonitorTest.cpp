//===- MonitorTest.cpp - Tests of the confinement monitors ----------------===//

#include "Outcome.h"
#include "llvm/Support/FormatVariadic.h"
#include "gtest/gtest.h"

using namespace confine;
using namespace confine::semantics;

TEST(Monitor, OnlyTheIslandInvariantAllowsBorrowingAndTransfer) {
  std::string Classes = R"(
    rep class R { } class Box { unit look(Object o) { } }
    unit helper(R r) { }
    owner class O {
      R r; con { r := new R }
      unit lend() { helper(r) }
      unit peek(O o) { R t := o.r }
      unit take(O o) { R t := o.r; o.r := null; r := t }
      unit move(O o) { r := o.r; o.r := null }
      unit share(O o) { r := o.r }
      unit interrupted(O o, Box b) { r := o.r; b.look(null); o.r := null }
    })";
  const char *Cases[][3] = {
      {"(new O).lend()", "confined arguments (1)", "0"},
      {"(new O).peek(new O)", "confined store (2)", "0"},
      {"(new O).take(new O)", "confined store (2)", "0"},
      {"(new O).move(new O)", "confined heap (2)", "0"},
      {"(new O).share(new O)", "confined heap (2)", "islands (2)"},
      {"(new O).interrupted(new O, new Box)", "confined heap (2)",
       "islands (2)"},
  };
  for (auto [Main, Paper, Islands] : Cases) {
    EXPECT_EQ(outcome(Classes, Main, makePaperMonitor()), Paper) << Main;
    EXPECT_EQ(outcome(Classes, Main, makeIslandMonitor()), Islands) << Main;
  }
}

TEST(Monitor, FindsARepBehindAClientObject) {
  std::string Classes = R"(
    rep class R { } class Box { public Object in_; }
    owner class O { Box wrap() { result := new Box; result.in_ := new R } })";
  EXPECT_EQ(outcome(Classes, "Box b := (new O).wrap()", makePaperMonitor()),
            "confined heap (1)");
  EXPECT_EQ(outcome(Classes, "Box b := (new O).wrap()", makeIslandMonitor()),
            "islands (1)");
}

static constexpr const char *Quiet = "0";
static constexpr const char *Leaked = "islands (1)";
static constexpr const char *Shared = "islands (2)";

/// Runs \p Body as a method of an owner `a` that has each kind of field. It
/// gets another owner `o`, and a client's `c` and `node`. The client then runs
/// \p Afterwards.
static std::string verdict(const std::string &Body,
                           const std::string &Afterwards = "") {
  std::string Classes = R"(
    class Part { public Node aim; public owned Node own; unit see(Node n) { } }
    class Node {
      public freed Node next; public owned Node kid; public Node link;
      public embedded Part inner; public client owned Node value;
      unit see(Node other) { }
    }
    class Client {
      public O peer; public owned Node held;
      unit call() { if peer != null then held := peer.drain() fi }
    }
    owner class O {
      rep Node head; owned Node sole; Node cursor; any place; int count;
      embedded Part part; rep embedded Part marked; client embedded Part open;
      allow owned Node allowed; public owned Node shown;
      owned any items; owned any seen;
      con {
        head := new Node; head.next := new Node; head.link := new Node;
        head.value := new Node; sole := new Node; sole.kid := new Node;
        part.own := new Node; part.aim := new Node; marked.aim := new Node;
        open.own := new Node; allowed := new Node; shown := new Node;
        items := new any; seen := new any;
        owned Node item := new Node; *items := item; *seen := new Node
      }
      owned Node drain() { result := sole; sole := null }
      unit adopt(owned Node p) { sole := p; p := null }
      unit show(owned Node p) { p.see(head); sole := p; sole.kid.see(head) }
      any m(O o, Client c, Node node) { )" +
                        Body + " } }";
  return outcome(Classes,
                 "O a := new O; O b := new O; Client c := new Client; "
                 "c.peer := a; Node node := new Node; "
                 "any got := a.m(b, c, node); " +
                     Afterwards,
                 makeIslandMonitor());
}

TEST(IslandMonitor, KnowsWhatIsRep) {
  for (std::string Rep :
       {"head", "head.next", "head.inner", "sole", "sole.kid", "part",
        "part.own", "marked.aim", "items", "*items", "seen", "seen[]", "&count",
        "&cursor", "&part.aim", "&head.link"}) {
    EXPECT_EQ(verdict("result := " + Rep), Leaked) << Rep;
    EXPECT_EQ(verdict("node.link := (" + Rep + " : any)"), Leaked) << Rep;
    EXPECT_EQ(verdict("o.place := " + Rep), Shared) << Rep;
    EXPECT_EQ(verdict("place := " + Rep), Quiet) << Rep;
  }
}

TEST(IslandMonitor, KnowsWhatIsNotRep) {
  for (std::string Other :
       {"self", "head.link", "head.value", "&head.value", "part.aim", "*seen",
        "open", "open.own", "allowed", "shown", "&shown", "&node.next"})
    EXPECT_EQ(verdict("result := " + Other + "; o.place := result"), Quiet)
        << Other;
}

TEST(IslandMonitor, FollowsAddresses) {
  EXPECT_EQ(verdict("Node t := head; result := &t"), Leaked);
  EXPECT_EQ(verdict("Node t := new Node; t.link := head; result := &t.link"),
            Leaked);
  EXPECT_EQ(verdict("Node t := new Node; t.link := head; result := &t.next"),
            Quiet);
  EXPECT_EQ(verdict("place := &place; result := &node.link; *result := result"),
            Quiet);
}

TEST(IslandMonitor, AllowsATransferOnceTheSourceHasLetGo) {
  for (const char *Slot : {"head", "head.next", "sole", "part.own", "items"}) {
    auto On = [&](const char *Body) {
      return verdict(llvm::formatv(Body, Slot).str());
    };
    EXPECT_EQ(On("o.{0} := {0}; {0} := null"), Quiet) << Slot;
    EXPECT_EQ(On("o.{0} := {0}"), Shared) << Slot;
    EXPECT_EQ(On("place := {0}; o.{0} := {0}; {0} := null"), Shared) << Slot;
    EXPECT_EQ(On("result := {0}; {0} := null"), Quiet) << Slot;
  }
  EXPECT_EQ(verdict("owned Node t := *items; *items := null; *o.items := t"),
            Quiet);
  EXPECT_EQ(verdict("owned Node t := *items; *o.items := t"), Shared);
  EXPECT_EQ(verdict("sole.kid.link := head; result := sole; sole := null"),
            Leaked);
}

TEST(IslandMonitor, TellsCaptureFromAdoption) {
  for (std::string Slot : {"head", "head.next", "sole", "marked.aim"})
    EXPECT_EQ(verdict(Slot + " := node"), Leaked) << Slot;
  for (std::string Slot : {"cursor", "head.link", "part.aim", "*seen[]"})
    EXPECT_EQ(verdict(Slot + " := node"), Quiet) << Slot;
  EXPECT_EQ(verdict("", "a.adopt(new Node)"), Quiet);
  EXPECT_EQ(verdict("", "b.adopt(a.drain())"), Quiet);
  EXPECT_EQ(verdict("", "a.adopt(node)"), Leaked);
  EXPECT_EQ(verdict("cursor := sole", "b.adopt(a.drain())"), Shared);
}

TEST(IslandMonitor, SeesWhatACallbackDidMeanwhile) {
  EXPECT_EQ(verdict("Node t := sole; c.call(); cursor := t"), Quiet);
  EXPECT_EQ(verdict("Node t := sole; c.call(); head := t"), Leaked);
  EXPECT_EQ(verdict("Node t := sole; c.call(); t.link := head"), Leaked);
}

TEST(IslandMonitor, TheMethodsOfMembersAndAdoptedObjectsAreIslandCode) {
  EXPECT_EQ(verdict("part.see(head); open.see(head)"), Quiet);
  EXPECT_EQ(verdict("node.see(head)"), Leaked);
  EXPECT_EQ(verdict("", "owned Node x := new Node; "
                        "{ owned Node k := new Node; x.kid := k; k := null }; "
                        "a.show(x)"),
            Quiet);
}
