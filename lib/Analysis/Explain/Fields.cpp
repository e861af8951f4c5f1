//===- Fields.cpp - Whose each field of an owner is -----------------------===//

#include "Explain/Fields.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {
namespace {

/// Asks what a method of one owner would be told about the fields of `self`.
class FieldReader {
public:
  FieldReader(const Class &Owner, const Inference &Known,
              const TypeGroups &Groups)
      : Facts(Known.Facts), Objects(Arena, Groups, 0), Method(methodOf(Owner)),
        Regions(Known.Calls.Who, Known.Facts, Method, true, Untouched) {
    Self.K = Variable::Self;
    Self.Ty = Type::get(&Owner);
  }

  FieldVerdict read(const Field &F) {
    FieldVerdict Verdict{&F, Ground::NonPublicField, std::nullopt};
    if (F.Allowed)
      Verdict.Itself = Ground::Allowed;
    else if (F.M == Field::Client)
      Verdict.Itself = Ground::MarkedClient;
    else if (F.Visibility == Access::Public)
      Verdict.Itself = Ground::PublicField;
    else
      visitField(Objects.parameter(&Self), F, 0, Verdict.Target);
    return Verdict;
  }

private:
  static constexpr unsigned MaxDepth = 4;

  static Routine methodOf(const Class &Owner) {
    Routine R;
    R.Inside.Owners.push_back(&Owner);
    return R;
  }

  Ground groundOf(AbstractObject *Slot, Type Ty) {
    Region Target = Regions.of(Objects.target(Slot, Ty));
    if (Target.K != Region::Rep)
      return Target.Unsure == Region::Managed        ? Ground::Unreleased
             : Target.Unsure == Region::FromUnknown  ? Ground::FromUnknown
             : Target.Unsure == Region::UnseenStores ? Ground::UnseenStores
                                                     : Ground::Borrowed;
    switch (Target.Why) {
    case Note::MarkedField:
      return Ground::Marked;
    case Note::RepClass:
      return Ground::RepClass;
    case Note::AimedField:
      return Target.Unsure ? Ground::AimedOrBorrowed : Ground::Aimed;
    default:
      return Regions.of(Slot).OwnsSometimes ? Ground::ReleasedSometimes
                                            : Ground::Released;
    }
  }

  void visitField(AbstractObject *Holder, const Field &F, unsigned Depth,
                  std::optional<Ground> &Found) {
    if (!F.Ty.isReference() || F.Allowed || F.M == Field::Client)
      return;
    AbstractObject *Part = Objects.member(Holder, &F);
    if (F.Embedded)
      visitObject(Part, F.Ty.target(), Depth + 1, Found);
    else if (F.Ty.Owned)
      visitObject(Objects.target(Part, F.Ty), F.Ty.target(), Depth + 1, Found);
    else
      Found = std::max(Found, std::optional(groundOf(Part, F.Ty)));
  }

  void visitObject(AbstractObject *Object, const Class *C, unsigned Depth,
                   std::optional<Ground> &Found) {
    // Another owner answers for its own pointers.
    if (Depth > MaxDepth || (C && C->isOwner()))
      return;
    if (C) {
      for (const Field *F : C->Fields)
        visitField(Object, *F, Depth, Found);
      return;
    }
    // The items of a container have no field, and are known by their use.
    SlotKey Key = Regions.of(Object).Key;
    SlotFacts About = Facts.about(Key);
    if (About.HoldsClients || About.IsManaged || !About.AimedAt.empty() ||
        Facts.release(Key, Method.Inside) != Release::Never)
      Found = std::max(Found,
                       std::optional(groundOf(Object, Type::get(Type::Any))));
  }

  const FactTable &Facts;
  ObjectArena Arena;
  ObjectGraph Objects;
  Variable Self;
  const Routine Method;
  const Snapshot Untouched = {};
  const Partition Regions;
};

} // namespace

std::vector<FieldVerdict> judgeFields(const Program &P,
                                      const Inference &Known) {
  TypeGroups Groups(P);
  std::vector<FieldVerdict> Verdicts;
  for (const Class *C : P.classes())
    if (C->isOwner()) {
      FieldReader Reader(*C, Known, Groups);
      for (const Field *F : C->Fields)
        Verdicts.push_back(Reader.read(*F));
    }
  return Verdicts;
}

} // namespace confine::analysis
