//===- EquivalenceTest.cpp - Tests of comparing class tables --------------===//

#include "confine/Semantics/Equivalence.h"
#include "../Core/Text.h"
#include "llvm/ADT/StringExtras.h"
#include "gtest/gtest.h"

using namespace confine::core;
using namespace confine::semantics;

static std::string reasons(const std::string &Old, const std::string &New) {
  return llvm::join(compareTables(*programOf(Old), *programOf(New)), "; ");
}

static SearchResult search(const std::string &Old, const std::string &New) {
  SearchBounds Bounds;
  Bounds.Clients = 200;
  Bounds.Steps = 500;
  return cantFail(searchClients(*programOf(Old), *programOf(New), Bounds));
}

TEST(Comparison, OnlyTheInsideOfAnOwnerMayDiffer) {
  EXPECT_EQ(
      reasons("rep class R { } owner class O { R r; module unit m() { } }",
              "rep class S { } owner class O { S s; }"),
      "");
  EXPECT_EQ(reasons("class B { unit m() { } } owner class O extends B { }",
                    "class B { unit m() { } } "
                    "owner class O extends B { unit m() { abort } }"),
            "");
  EXPECT_EQ(reasons("owner class O { } class C { }",
                    "owner class O { } class C { int f; }"),
            "class 'C' differs");
  EXPECT_EQ(reasons("owner class O { unit m(int a) { } }",
                    "owner class O { unit m(bool a) { } unit n() { } }"),
            "method 'm' of class 'O' differs; "
            "method 'n' of class 'O' is only in the new version");
}

TEST(Comparison, WhatASubclassCallsMustStay) {
  std::string Sub = "class S extends O { unit n() { m() } }";
  EXPECT_EQ(reasons("owner class O { module unit m() { } }" + Sub,
                    "owner class O { module int m() { } }" + Sub),
            "method 'm' of class 'O' differs");
}

TEST(Search, SeesTheOrderOfCallbacks) {
  std::string Start = "class L { unit tell(int n) { } } owner class O { "
                      "unit m(L l) { ";
  EXPECT_TRUE(search(Start + "l.tell(1); l.tell(2) } }",
                     Start + "l.tell(2); l.tell(1) } }")
                  .Found);
}

TEST(Search, SeesSharingBetweenResults) {
  std::string Start = "class T { } owner class O { T t; con { t := new T } ";
  EXPECT_TRUE(search(Start + "T m() { result := t } }",
                     Start + "T m() { result := new T } }")
                  .Found);
}

TEST(Search, ARunOutOfStepsDecidesNothing) {
  SearchResult Result = search("owner class O { unit m() { } }",
                               "owner class O { unit m() { m() } }");
  EXPECT_FALSE(Result.Found);
  EXPECT_GT(Result.Undecided, 0U);
}

TEST(Search, RefusesRunsThatChoose) {
  auto P =
      confine::core::programOf("owner class O { bool m() { result := ? } }");
  llvm::Expected<SearchResult> Result = searchClients(*P, *P, {});
  ASSERT_FALSE(static_cast<bool>(Result));
  EXPECT_EQ(llvm::toString(Result.takeError()),
            "cannot compare runs that choose, as '?', 'either' and '[]' do");
}
