//===- LinkTest.cpp - Tests of linking ------------------------------------===//

#include "confine/Core/Link.h"
#include "Text.h"
#include "gtest/gtest.h"

using namespace confine::core;

/// Links texts, each with the name of its file.
static std::unique_ptr<Program>
linked(std::initializer_list<std::pair<const char *, const char *>> Files) {
  Linker All;
  for (auto [Name, Text] : Files)
    All.add(*programOf(Text, Name));
  return All.finish();
}

TEST(Link, GivesADeclarationItsDefinition) {
  auto P = linked(
      {{"a",
        "incomplete class A { } external unit f(A a); unit g(A a) { f(a) }"},
       {"b", "class A { public A next; } global A last;"
             "unit f(A a) { last := a.next }"}});
  EXPECT_EQ(textOf(*P),
            textOf(*programOf(
                "class A { public A next; } global A last;"
                "unit f(A a) { last := a.next } unit g(A a) { f(a) }")));
}

TEST(Link, DropsAGuessOnceTheBodyIsSeen) {
  auto P = linked({{"a", "external unit f(); external unit g();"
                         "unit h() { if unseen f then abort fi;"
                         "           if unseen g then abort fi }"},
                   {"b", "unit f() { }"}});
  EXPECT_EQ(textOf(*P),
            textOf(*programOf("unit f() { } external unit g();"
                              "unit h() { if ? then skip fi;"
                              "           if unseen g then abort fi }")));
}

TEST(Link, KeepsOnceWhatFilesRepeat) {
  const char *Header = "class A { A next; A get() { result := self.next } }"
                       "unit f() { abort }";
  EXPECT_EQ(textOf(*linked({{"h", Header}, {"h", Header}})),
            textOf(*programOf(Header)));
}

TEST(Link, KeepsPositionsAfterItsSourcesAreGone) {
  auto P =
      linked({{"a", "external unit f();"}, {"b", "unit f() {\n  abort\n}"}});
  Position At = P->Locations->locate(P->functions()[0]->Body[0]->At.Caret);
  EXPECT_EQ(At.File, "b");
  EXPECT_EQ(At.Line, 2U);
  EXPECT_EQ(At.Column, 3U);
}

TEST(Link, KeepsTheMarksOfTheDeclaration) {
  auto P =
      linked({{"a", "module external unit f();"}, {"b", "allow unit f() { }"}});
  EXPECT_EQ(textOf(*P), textOf(*programOf("module allow unit f() { }")));
}

TEST(Link, PassesOverADefinitionThatDoesNotFit) {
  auto P = linked({{"a", "external unit f(int a);"}, {"b", "unit f() { }"}});
  EXPECT_EQ(P->functions()[0]->Def, Function::External);
}

TEST(Link, KeepsApartClassesOfOneNameAndWhatMentionsThem) {
  auto P = linked({{"a", "rep class A { } library class `Box<A>` { }"
                         "external unit `f(A *)`(A a);"},
                   {"b", "class A { } library class `Box<A>` { }"
                         "unit `f(A *)`(A a) { }"}});
  ASSERT_EQ(P->classes().size(), 4U);
  EXPECT_FALSE(P->classes()[2]->Rep);
  EXPECT_EQ(P->functions()[0]->Def, Function::External);
}

TEST(Link, LetsADeclarationStandForEachDefinition) {
  auto P = linked({{"a", "unit f() { } unit own() { f() }"},
                   {"b", "external unit f(); unit open() { f() }"},
                   {"c", "unit f() { abort }"}});
  llvm::ArrayRef<Function *> All = P->functions();
  ASSERT_EQ(All.size(), 4U);
  EXPECT_EQ(All[1]->Body[0]->Callee, All[0]);
  const Stmt *Choice = All[2]->Body[0];
  ASSERT_EQ(Choice->K, Stmt::If);
  EXPECT_EQ(Choice->Body[0]->Callee, All[0]);
  EXPECT_EQ(Choice->Else[0]->Callee, All[3]);
}

TEST(Link, RunsEitherBodyOfOneFunction) {
  auto P = linked({{"h", "int f(int a) { result := a }"},
                   {"h", "int f(int a) { abort }"},
                   {"h", "int f(int a) { abort }"}});
  EXPECT_EQ(textOf(*P),
            textOf(*programOf(
                "int f(int a) { if ? then result := a else abort fi }")));
}

TEST(Link, BorrowsOnlyWhatIsAwaited) {
  Linker All;
  All.add(*programOf("external unit f();", "a"));
  auto Other = programOf(
      "class Unused { } unit f() { g() } unit g() { } unit unused() { }", "b");
  EXPECT_TRUE(All.borrow(*Other));
  EXPECT_FALSE(All.borrow(*Other));
  EXPECT_EQ(textOf(*All.finish()),
            textOf(*programOf("unit f() { g() } unit g() { }")));
}
