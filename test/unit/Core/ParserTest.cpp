//===- ParserTest.cpp - Tests of the text format --------------------------===//

#include "Text.h"
#include "gtest/gtest.h"

using namespace confine::core;

static std::string errorOf(llvm::StringRef Text) {
  return toString(parse(Text, "t").takeError());
}

static std::string repeat(llvm::StringRef Text, size_t Times) {
  std::string Repeated;
  while (Times--)
    Repeated += Text;
  return Repeated;
}

TEST(Parser, NamesThePlaceAndTheCause) {
  const std::pair<const char *, const char *> Cases[] = {
      {"class A {\n  B b;\n}", "2:3: error: unknown class 'B'"},
      {"class A { } class A { }", "1:19: error: class 'A' is already declared"},
      {"class A { int f; int f; }",
       "1:22: error: field 'f' is already declared"},
      {"unit f() { x := 1 }", "1:12: error: unknown variable 'x'"},
      {"unit f() { { int x := 1 }; x := 2 }",
       "1:28: error: unknown variable 'x'"},
      {"unit f(int x) { int x := 1 }",
       "1:21: error: variable 'x' is already declared"},
      {"unit f(int x) { x.g() }", "1:19: error: type 'int' has no method 'g'"},
      {"unit f() { skip skip }", "1:17: error: expected ';', found 'skip'"},
      {"unit f() { skip", "1:10: error: this '{' is never closed"},
      {"unit f() { self.g() }", "1:12: error: there is no 'self' here"},
      {"module class A { }", "1:1: error: 'module' does not apply to a class"},
      {"class `A { }", "1:7: error: missing closing `"},
      {"class A # { }", "1:9: error: stray '#'"},
      {"// a\r// b\r\nclass A # { }", "3:9: error: stray '#'"},
      {"\xAC", "1:1: error: stray byte 0xAC; is the file in UTF-8?"},
      {"\xFF\xFE", "1:1: error: the file is in UTF-16; save it as UTF-8"},
      {"core 2;", "1:6: error: the file has format version 2, and this Confine "
                  "reads version 1"},
      {"int f() { result := 9223372036854775808 }",
       "1:21: error: '9223372036854775808' is not a 64-bit integer"},
      {"class A extends B { } class B extends A { }",
       "1:7: error: what 'A' extends forms a cycle, or passes the limit of "
       "1000 "
       "ancestors"},
  };
  for (auto [Text, Message] : Cases)
    EXPECT_EQ(errorOf(Text), std::string("t:") + Message);
}

TEST(Parser, AcceptsAByteOrderMarkAndCrLf) {
  EXPECT_EQ(
      textOf(*programOf("\xEF\xBB\xBF// \u00E9\r\nclass A {\r\n\tA a;\r\n}")),
      textOf(*programOf("class A { A a; }")));
}

TEST(Parser, RefusesInputPastItsLimits) {
  EXPECT_EQ(errorOf(std::string(MaxTextBytes + 1, ' ')),
            "t:1:1: error: the file is larger than the limit of 64 MiB");
  for (auto [Open, Close] : {std::pair("(", ")"),
                             {"not ", ""},
                             {"", " + 1"},
                             {"", "[]"},
                             {"f(", ")"}}) {
    auto Nested = [Open = Open, Close = Close](size_t Depth) {
      return "any f(any x) { x := " + repeat(Open, Depth) + "x" +
             repeat(Close, Depth) + " }";
    };
    EXPECT_EQ(errorOf(Nested(2000)), "");
    EXPECT_NE(errorOf(Nested(100000)).find("deeper than the limit of 2500"),
              std::string::npos);
  }
  EXPECT_NE(errorOf("unit f() { " + repeat("if true then ", 100000) + "}")
                .find("deeper than the limit of 2500"),
            std::string::npos);
}

TEST(Parser, ExpandsSugar) {
  auto Class = [](const std::string &Body) {
    return textOf(
        *programOf("class A { A f; A g(A p) { " + Body + " } bool h() { } }"));
  };
  EXPECT_EQ(Class("f := new A"), Class("A $1 := new A; self.f := $1"));
  EXPECT_EQ(Class("A x := p in g(x).g(f)"),
            Class("A x := p; A $1 := self.g(x); $1.g(self.f)"));
  EXPECT_EQ(Class("while h() do abort od"),
            Class("bool $1 := h(); while $1 do abort; $1 := h() od"));
}

TEST(Printer, KeepsVariablesOfOneNameApart) {
  Program P;
  Type Int = Type::get(Type::Int);
  P.addClass("C")->Bases.push_back(P.object());
  Function *F = P.addFunction(nullptr, "f", Int);
  const char *Names[] = {"x", "x", "x_2", "if", "C", "$1", ""};
  for (const char *Name : Names)
    P.addVariable(F, Variable::Parameter, Name, Int);
  auto Read = programOf(textOf(P));
  for (size_t I = 0; I != std::size(Names); ++I)
    EXPECT_EQ(Read->functions()[0]->Params[I]->display(), Names[I]);
}

TEST(Printer, AsksForRelaxedTypingOnlyWhereNeeded) {
  EXPECT_FALSE(programOf(textOf(*programOf("class A { A f; }")))->Relaxed);
  EXPECT_TRUE(programOf(textOf(*programOf(
                            "class A { A f; } A g(A a) { result := a.f }")))
                  ->Relaxed);
}
