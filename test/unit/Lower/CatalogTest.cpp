//===- CatalogTest.cpp - The built-in models are well formed --------------===//

#include "Library/Catalog.h"
#include "Library/LibraryTable.h"
#include "confine/Lower/Contract.h"
#include "llvm/ADT/StringSwitch.h"
#include "gtest/gtest.h"

using namespace llvm;
using namespace confine::lower;

namespace {

TEST(Catalog, EachKeyNamesAModel) {
  using Table = Behaviour (*)(StringRef);
  const Catalog &Models = Catalog::builtIn();
  unsigned Contracts = 0;
  for (StringRef Name : Models.names())
    for (const Catalog::Entry &Each : Models.find(Name)) {
      if (Table LookUp =
              StringSwitch<Table>(Each.Section)
                  .Case("standard-functions", behaviourOfFunction)
                  .Case("standard-members", behaviourOfMember)
                  .Case("other-functions", behaviourOfThirdPartyFunction)
                  .Case("other-members", behaviourOfThirdPartyMember)
                  .Case("opaque-members", behaviourOfOpaqueMember)
                  .Default(nullptr)) {
        EXPECT_NE(LookUp(Name), Behaviour::BySignature) << Name.str();
      }
      if (!Each.Section.empty())
        continue;
      std::optional<Contract::Kind> Kind = Contract::kindOf(Each.Key);
      ASSERT_TRUE(Kind) << Each.Key.str();
      EXPECT_EQ(toString(Contract::parse(*Kind, Each.Text).takeError()), "");
      ++Contracts;
    }
  EXPECT_GT(Contracts, 300U);
}

TEST(Contract, OperandsCountFromOne) {
  Contract Stated =
      cantFail(Contract::parse(Contract::Keeps, "ns::watch (*3 in result)"));
  EXPECT_EQ(Stated.Function, "ns::watch");
  EXPECT_EQ(Stated.What.Position, 2U);
  EXPECT_TRUE(Stated.What.IsBehind);
  EXPECT_EQ(Stated.Where.K, Contract::Operand::Result);
}

TEST(Contract, TheCallOperatorKeepsItsParentheses) {
  EXPECT_EQ(
      cantFail(Contract::parse(Contract::Keeps, "F::operator()")).Function,
      "F::operator()");
  EXPECT_EQ(
      cantFail(Contract::parse(Contract::Keeps, "F::operator()(1)")).Function,
      "F::operator()");
}

TEST(Contract, NonsenseIsRefused) {
  for (const char *Text : {"f()", "f(0)", "f(x)", "f(1", "(1)", "f(1 on 2)",
                           "f(result)", "f(1 in 2)"})
    EXPECT_NE(toString(Contract::parse(Contract::Releases, Text).takeError()),
              "")
        << Text;
}

} // namespace
