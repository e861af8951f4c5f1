//===- InterpreterTest.cpp - Tests of runs and monitors -------------------===//

#include "confine/Semantics/Interpreter.h"
#include "../Core/Text.h"
#include "gtest/gtest.h"

using namespace confine;
using namespace confine::semantics;

/// The last value of `n` in Main, or why there is none.
static std::string outcome(const std::string &Classes, const std::string &Main,
                           std::unique_ptr<Monitor> Watcher = nullptr) {
  auto P = core::programOf(Classes + "class Main { int n; unit main() { " +
                           Main + " } }");
  const core::Function *Entry = findEntry(*P, "Main.main");
  Run R = run(*Entry, Watcher.get());
  switch (R.End) {
  case Run::Finished:
    return R.Final.describe(
        R.Final.Heap[0].Fields.get(Entry->Parent->Fields[0]));
  case Run::OutOfSteps:
    return "out of steps";
  case Run::Unconfined:
    return R.Broken.Clause.substr(0, R.Broken.Clause.find(':'));
  default:
    return (R.End == Run::Stuck ? "stuck: " : "aborted: ") + R.Cause;
  }
}

TEST(Interpreter, DispatchesCallsAndRunsConstructorsInOrder) {
  std::string Classes = R"(
    class A { public int f; con { f := 1 } int m() { result := f + k() }
              int k() { result := 10 } }
    class B extends A { con { f := f + f } int k() { result := super.k() + 100 } }
    class C extends B { int k() { result := super.k() + 1000 } })";
  EXPECT_EQ(outcome(Classes, "n := (new A).m()"), "11");
  EXPECT_EQ(outcome(Classes, "A a := new C; n := a.m()"), "1112");
  EXPECT_EQ(outcome(Classes, "n := A::k(new C)"), "10");
}

TEST(Interpreter, AbortsAsThePaperSays) {
  std::string Classes = "class A { unit m() { } } class B extends A { }";
  EXPECT_EQ(outcome(Classes, "A a := null; a.m()"), "aborted: 'm' of null");
  EXPECT_EQ(outcome(Classes, "A a := new A; a := (B) a"),
            "aborted: A#1 is no 'B'");
  EXPECT_EQ(outcome(Classes, "A a := null; if not ((B) a is B) then n := 1 fi"),
            "1");
}

TEST(Interpreter, JumpsAndUnwinds) {
  EXPECT_EQ(outcome("", "goto 1; while n < 5 do n := n + 1; label 1; "
                        "n := n + 10 od; return; abort"),
            "10");
  std::string Classes = "class A { } class B { } unit f() { throw new A }";
  EXPECT_EQ(outcome(Classes,
                    "var A a; var B b; try try f() catch (b) abort yrt "
                    "catch (a) n := -7 mod 5 yrt"),
            "3");
  EXPECT_EQ(outcome(Classes, "f()"), "aborted: nothing catches A#1");
}

TEST(Interpreter, SaysWhatItCannotRun) {
  EXPECT_EQ(outcome("", "main()"), "out of steps");
  EXPECT_EQ(outcome("external unit f();", "f()"),
            "stuck: a call of 'f', which has no body");
  EXPECT_EQ(outcome("", "any p := &n"), "stuck: an address or an array");
}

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
