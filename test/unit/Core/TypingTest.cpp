//===- TypingTest.cpp - Tests of the typing rules -------------------------===//

#include "confine/Core/Typing.h"
#include "Text.h"
#include "gtest/gtest.h"

using namespace confine::core;

using Case = std::pair<const char *, const char *>;

static std::string errorsOf(const char *Text, Discipline D) {
  std::string Messages;
  auto P = programOf(std::string("class A { A f; unit m(A x) { } } ") + Text);
  for (const TypeError &Wrong : checkTypes(*P, D))
    Messages += Wrong.Message;
  return Messages;
}

TEST(Typing, ValuesMustFitInEveryProgram) {
  const Case Cases[] = {
      {"A g(Object o) { result := o }",
       "the assigned value has type 'Object', where 'A' is needed"},
      {"unit g(A a) { a.m(true) }",
       "the argument for 'x' has type 'bool', where 'A' is needed"},
      {"unit g(A a) { a.m() }", "'A::m' takes 1 argument(s), but is given 0"},
      {"unit g() { if 1 then skip fi }",
       "the condition has type 'int', where 'bool' is needed"},
      {"unit g() { goto 1 }", "there is no label 1"},
      {"unit g() { label 1; label 1 }", "label 1 is placed twice"},
  };
  for (auto [Text, Message] : Cases) {
    EXPECT_EQ(errorsOf(Text, Discipline::Strict), Message);
    EXPECT_EQ(errorsOf(Text, Discipline::Relaxed), Message);
  }
}

TEST(Typing, ThePapersRestrictionsCanBeLifted) {
  const Case Cases[] = {
      {"class B extends A { unit n() { f := null } }",
       "'f' is private to class 'A'"},
      {"class B extends A { int f; }", "field 'f' is also inherited"},
      {"Object g(A a) { result := (Object) a }",
       "a cast or test must go to a subclass, but 'Object' is none of 'A'"},
      {"unit g() { Object o := new Object }",
       "'new' needs a declared class, not 'Object'"},
      {"class B { unit n() { self := null } }", "'self' cannot be assigned"},
      {"class B extends A { con { m(null) } }",
       "a constructor cannot call a method"},
      {"class B { con { B b := new C } } class C extends B { }",
       "constructing a 'B' never ends: constructors depend on each other"},
      {"class B extends A { unit m(A y) { } }",
       "'B::m' must have the types and parameter names of 'A::m', which it "
       "overrides"},
      {"class B { module unit n() { } }",
       "only a method of an owner or rep class can have module scope"},
      {"owner class B extends A { module unit m(A x) { } }",
       "'B::m' must have the scope of 'A::m', which it overrides"},
  };
  for (auto [Text, Message] : Cases) {
    EXPECT_EQ(errorsOf(Text, Discipline::Strict), Message);
    EXPECT_EQ(errorsOf(Text, Discipline::Relaxed), "");
  }
}
