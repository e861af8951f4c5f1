//===- LinkTest.cpp - Tests of linking ------------------------------------===//

#include "confine/Core/Link.h"
#include "Text.h"
#include "gtest/gtest.h"

using namespace confine::core;

static std::unique_ptr<Program> linked(const char *Main, const char *Other) {
  auto Library = programOf(Other, "other");
  Definitions Known;
  Known.add(*Library);
  return link(*programOf(Main, "main"), Known);
}

TEST(Link, PullsInOnlyWhatIsCalled) {
  auto P = linked("class A { } external unit f(A a); unit g(A a) { f(a) }",
                  "class A { public A next; } class Unused { } global A last;"
                  "unit f(A a) { h(a.next) } unit h(A a) { last := a }"
                  "unit unused() { }");
  EXPECT_EQ(textOf(*P),
            textOf(*programOf("class A { public A next; } global A last;"
                              "unit f(A a) { h(a.next) } unit g(A a) { f(a) }"
                              "unit h(A a) { last := a }")));
}

TEST(Link, KeepsPositionsAfterItsSourcesAreGone) {
  auto P = linked("external unit f();", "unit f() {\n  abort\n}");
  Position At = P->Locations->locate(P->functions()[0]->Body[0]->At.Caret);
  EXPECT_EQ(At.File, "other");
  EXPECT_EQ(At.Line, 2U);
  EXPECT_EQ(At.Column, 3U);
}

TEST(Link, KeepsTheMarksOfTheDeclaration) {
  auto P = linked("module external unit f();", "allow unit f() { }");
  EXPECT_EQ(textOf(*P), textOf(*programOf("module allow unit f() { }")));
}

TEST(Link, PassesOverADefinitionThatDoesNotFit) {
  auto P = linked("external unit f(int a);", "unit f() { }");
  EXPECT_EQ(P->functions()[0]->Def, Function::External);
}
