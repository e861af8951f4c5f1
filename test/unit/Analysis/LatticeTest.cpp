//===- LatticeTest.cpp - Values, states and abstract objects --------------===//

#include "Risk/Changes.h"
#include "Summaries.h"
#include "gtest/gtest.h"

using namespace llvm;
using namespace confine::analysis;
using namespace confine::core;

namespace {

class Lattice : public testing::Test {
protected:
  const Class *classNamed(StringRef Name) const {
    return *find_if(P->classes(), [&](auto *C) { return C->Name == Name; });
  }
  AbstractObject *slot(AbstractObject *Object, StringRef Name) {
    return Graph.member(Object, *find_if(Object->Ty.Of->Fields, [&](auto *F) {
                          return F->Name == Name;
                        }));
  }
  AbstractObject *follow(AbstractObject *Object, StringRef Name) {
    AbstractObject *Slot = slot(Object, Name);
    return Graph.target(Slot, Slot->Field->Ty);
  }

  /// Values that differ in their objects, flags and holds.
  std::vector<References> samples() {
    return {{},
            {{Self}},
            {{Head}},
            {{Head, nullptr, Reference::ReadOnly | Reference::Owned}},
            {{Head, nullptr, Reference::ReadOnly | Reference::Stale}},
            {{Head, nullptr, 0, Hold::Cut}},
            {{Self}, {Head, nullptr, 0, Hold::Taken}},
            {{follow(Head, "next")}}};
  }
  static References joined(References A, const References &B) {
    join(A, B);
    return A;
  }

  /// A state in which `head` was overwritten with \p Content.
  State overwritten(const References &Content) {
    State S = untouched();
    S.set({Head->Parent, Content, AllPaths}, States);
    return S;
  }
  static State untouched() {
    State S;
    S.Reachable = true;
    return S;
  }

  std::unique_ptr<Program> P = programWith("unit f() { skip }");
  TypeGroups Groups{*P};
  ObjectArena Arena;
  ObjectGraph Graph{Arena, Groups, 1};
  StateArena States;
  AbstractObject *Self = Graph.parameter(classNamed("Own")->Methods[0]->self());
  AbstractObject *Head = follow(Self, "head");
};

TEST_F(Lattice, JoinIsIdempotentAndHasABottom) {
  for (const References &A : samples()) {
    References Copy = A;
    EXPECT_FALSE(join(Copy, A));
    EXPECT_EQ(Copy, A);
    EXPECT_EQ(joined({}, A), A);
  }
}

TEST_F(Lattice, JoinIsCommutativeAndAssociative) {
  for (const References &A : samples())
    for (const References &B : samples()) {
      EXPECT_EQ(joined(A, B), joined(B, A));
      for (const References &C : samples())
        EXPECT_EQ(joined(joined(A, B), C), joined(A, joined(B, C)));
    }
}

TEST_F(Lattice, JoinKeepsWhatMustHoldOnlyIfBothSay) {
  Reference Left{Head, nullptr, Reference::ReadOnly | Reference::Owned,
                 Hold::Cut};
  Reference Right{Head, nullptr, Reference::ReadOnly | Reference::Stale,
                  Hold::Taken};
  EXPECT_EQ(joined({Left}, {Right}), References{Right});
}

TEST_F(Lattice, ManyWaysIntoAFoldedObjectWidenToIt) {
  AbstractObject *Second = follow(Head, "next");
  EXPECT_EQ(joined({{Second}}, {{Second->Storage}}),
            References{{Second->Storage}});
}

TEST_F(Lattice, APathThroughAListIsFinite) {
  AbstractObject *Third = follow(follow(Head, "next"), "next");
  unsigned Size = Graph.size();
  EXPECT_EQ(follow(Third, "next"), Third);
  EXPECT_EQ(Graph.size(), Size);
  EXPECT_FALSE(Head->isMany());
  EXPECT_TRUE(Third->isMany());
}

TEST_F(Lattice, TheFieldsOfAnOwnerFoldApart) {
  EXPECT_NE(follow(Head, "next")->Storage,
            follow(follow(Self, "spare"), "next")->Storage);
}

TEST_F(Lattice, APathToRepStartsWithAField) {
  EXPECT_EQ(pathTo(Head, Self), (RepPath{Head->Parent->Field, nullptr}));
  EXPECT_TRUE(pathTo(Head, Head->Parent).empty());
  EXPECT_TRUE(pathTo(Head, Head).empty());
  EXPECT_TRUE(pathTo(Self, Head).empty());
}

TEST_F(Lattice, AnUnreachableStateIsTheBottom) {
  State S = overwritten({{Self}});
  EXPECT_FALSE(S.join(State(), Meeting::Branch, States));
  State Bottom;
  EXPECT_TRUE(Bottom.join(S, Meeting::Branch, States));
  EXPECT_TRUE(Bottom.Slots.isSameAs(S.Slots));
}

TEST_F(Lattice, ASlotOverwrittenOnOnePathMayHoldWhatItHeld) {
  State S = overwritten({{Self}});
  EXPECT_FALSE(S.find(Head->Parent)->holdsMore());
  EXPECT_TRUE(S.join(untouched(), Meeting::Branch, States));
  EXPECT_TRUE(S.find(Head->Parent)->holdsMore());
  EXPECT_EQ(S.find(Head->Parent)->Content[0].To, Self);
}

TEST_F(Lattice, JoinAtALoopReachesAFixedPoint) {
  State S = untouched();
  State Round = overwritten({{Self}});
  EXPECT_TRUE(S.join(Round, Meeting::Loop, States));
  EXPECT_FALSE(S.join(Round, Meeting::Loop, States));
}

TEST_F(Lattice, ALockIsHeldOnlyIfAllPathsHoldIt) {
  State S = untouched();
  S.Locks = ArrayRef<AbstractObject *>(Self);
  EXPECT_TRUE(S.join(untouched(), Meeting::Branch, States));
  EXPECT_TRUE(S.Locks.empty());
}

TEST_F(Lattice, EscapesWithAndWithoutACalleeStayApart) {
  Step Last{Note::Escapes};
  const Function *Free = P->addFunction(nullptr, "g", {});
  Summary Both;
  EXPECT_TRUE(Both.add({Escape::ToUnknown, {Head, &Last}, Free}));
  EXPECT_TRUE(Both.add({Escape::ToUnknown, {Head, &Last}}));
  EXPECT_EQ(Both.Escapes.size(), 2U);
}

TEST_F(Lattice, AnUnknownSummaryIsTheTop) {
  Summary Some;
  Some.Returns = true;
  Some.Result = {{Head}};
  Summary Top;
  Top.IsUnknown = true;
  EXPECT_FALSE(Top.join(Some));
  EXPECT_TRUE(Some.join(Top));
  EXPECT_TRUE(Some.IsUnknown);
}

} // namespace
