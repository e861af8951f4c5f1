//===- InterpreterTest.cpp - Tests of runs --------------------------------===//

#include "Outcome.h"
#include "gtest/gtest.h"

using namespace confine;
using namespace confine::semantics;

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
  EXPECT_EQ(outcome("", "any p := *self"),
            "stuck: Main#0 used as the address of a slot");
}

TEST(Interpreter, MakesEmbeddedMembersBeforeTheirParent) {
  std::string Classes = R"(
    class A { public int f; con { f := 1 } }
    class B { public embedded A a; con { a.f := a.f + 10 } }
    class C extends B { public embedded B b; con { a.f := a.f + b.a.f } }
    class Endless { embedded Endless e; })";
  EXPECT_EQ(outcome(Classes, "n := (new C).a.f"), "22");
  EXPECT_EQ(outcome(Classes, "B b := new B; A a := b.a; a.f := 5; n := b.a.f"),
            "5");
  EXPECT_EQ(outcome(Classes, "(new B).a := null"),
            "stuck: an assignment to embedded member 'a'");
  EXPECT_EQ(outcome(Classes, "Endless e := new Endless"),
            "stuck: 'Endless', which has over 10000 embedded members");
}

TEST(Interpreter, LoadsAndStoresThroughAddresses) {
  std::string Classes = "unit set(int* p) { *p := *p + 7 } "
                        "int get() { set(&result) }";
  EXPECT_EQ(outcome(Classes, "n := 1; set(&n)"), "8");
  EXPECT_EQ(
      outcome(Classes, "int x := 1; set(&x); x := x + 1; set((&x)[]); n := x"),
      "16");
  EXPECT_EQ(outcome(Classes, "n := get()"), "7");
  EXPECT_EQ(outcome(Classes, "any p := new any; *p := 2; set(p); n := *p"),
            "9");
  EXPECT_EQ(outcome(Classes, "set(null)"), "aborted: null is dereferenced");
}

TEST(Interpreter, MovesTheItemThatItLoads) {
  // Were the two items chosen apart, some object would be lost or seen twice.
  EXPECT_EQ(outcome("class A { public int f; }", R"(
    any v := new any; int i := 0;
    while i < 50 do *v[] := new A; i := i + 1 od;
    while 0 < i do
      A a := *v[]; *v[] := null;
      if a != null then a.f := a.f + 1; n := n + a.f fi;
      i := i - 1
    od)"),
            std::to_string(cells().size()));
}

TEST(Interpreter, TakesBothWaysAndTheSameInEveryRun) {
  for (std::string Choice :
       {"if ? then n := n + 1 fi", "n := n + either(0, 1)"}) {
    std::string Main =
        "int i := 0; while i < 100 do i := i + 1; " + Choice + " od";
    int Taken = std::stoi(outcome("", Main));
    EXPECT_GT(Taken, 25);
    EXPECT_LT(Taken, 75);
    EXPECT_EQ(outcome("", Main), std::to_string(Taken));
  }
}

TEST(Interpreter, AbortsOnWhatIsReleasedOrHasMoved) {
  std::string Classes = "class A { public int f; } "
                        "class B { public embedded A a; }";
  const char *Cases[][2] = {
      {"effect release(null); effect write(new A)", "0"},
      {"A a := new A; effect release(a); effect release(a)",
       "aborted: A#1 is used after its release"},
      {"B b := new B; A a := b.a; effect release(b); n := a.f",
       "aborted: A#2 is used after its release"},
      {"owned any v := new any; any p := v[]; effect invalidate(v[]); "
       "*v := 3; n := *v",
       "3"},
      {"owned A v := new A; A p := v; effect invalidate(v); effect write(p)",
       "aborted: A#1 is used after it was invalidated"},
      {"effect invalidate(&n); n := 4", "4"},
      {"effect lock(&n); effect unlock(&n)", "0"},
      {"effect lock(self); effect unlock(&n)",
       "aborted: &Main#0.n is not locked"},
  };
  for (auto [Main, Expected] : Cases)
    EXPECT_EQ(outcome(Classes, Main), Expected) << Main;
}
