//===- SlotFacts.cpp - What island code keeps in each field ---------------===//

#include "Ownership/SlotFacts.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

/// A slot that is aimed at the rep of more owner classes counts for all.
constexpr size_t MaxAimedAt = 32;

bool SlotFacts::isAimedAt(const Home &H) const {
  return any_of(AimedAt,
                [&H](const Class *Owner) { return !Owner || H.covers(Owner); });
}

static bool insert(SmallVectorImpl<const Class *> &Set, const Class *New) {
  if (is_contained(Set, New))
    return false;
  Set.push_back(New);
  return true;
}

bool SlotFacts::join(const SlotFacts &Other) {
  bool Changed = false;
  for (const Class *Owner : Other.AimedAt)
    if (!is_contained(AimedAt, Owner))
      Changed |= insert(AimedAt, AimedAt.size() < MaxAimedAt ? Owner : nullptr);
  for (const Class *C : Other.Classes)
    Changed |= insert(Classes, C);
  for (bool SlotFacts::*Flag :
       {&SlotFacts::HoldsClients, &SlotFacts::HoldsOwnObjects,
        &SlotFacts::HoldsItsOwner, &SlotFacts::AtElement,
        &SlotFacts::AtInlineElement, &SlotFacts::IsManaged,
        &SlotFacts::IsAimedSurely})
    if (Other.*Flag)
      Changed |= !std::exchange(this->*Flag, true);
  auto Fill = [&Changed](auto *&Mine, auto *Its) {
    if (Its && !Mine) {
      Mine = Its;
      Changed = true;
    }
  };
  Fill(AtMarked, Other.AtMarked);
  Fill(Unknown, Other.Unknown);
  Fill(Guess, Other.Guess);
  return Changed;
}

unsigned FactTable::extend(unsigned Path, const Field *F) const {
  auto [Known, IsNew] = Paths.try_emplace({Path, F}, Infos.size());
  if (IsNew) {
    if (!F || F->Parent->Library)
      Infos[Path].Steps.push_back(F);
    Infos.push_back({Infos[Path].Length + 1, Path ? Infos[Path].First : F, {}});
  }
  return Known->second;
}

void FactTable::forEachBehind(
    SlotKey Key, SlotKey Twin,
    function_ref<void(SlotKey, SlotKey)> Visit) const {
  // A container that is moved into its own item would grow paths without end.
  constexpr unsigned MaxLength = 10;
  Visit(Key, Twin);
  if (!Key.Tail || !Twin.Tail || Infos[Twin.Tail].Length >= MaxLength)
    return;
  for (const Field *F : SmallVector<const Field *, 2>(Infos[Key.Tail].Steps))
    forEachBehind({extend(Key.Path, F), extend(Key.Tail, F)},
                  {extend(Twin.Path, F), extend(Twin.Tail, F)}, Visit);
}

bool FactTable::learnAlias(SlotKey From, SlotKey To) {
  bool Changed = false;
  forEachBehind(From, To, [&](SlotKey Source, SlotKey Target) {
    Changed |= learn(Target, about(Source));
  });
  return Changed;
}

SlotKey FactTable::member(SlotKey Whole, const Field *F,
                          bool OfEmbedded) const {
  const Class *C = F->Parent;
  if (C->Library)
    return {extend(Whole.Path, F), extend(Whole.Tail, F)};
  unsigned Own = extend(0, F);
  bool Restarts = !OfEmbedded || C->isOwner() || C->isRep() || C->isView();
  return {Restarts ? Own : extend(Whole.Path, F), Own};
}

SlotFacts FactTable::about(SlotKey Key) const {
  // A pointer can lead to an object that is embedded anywhere.
  if (Key.Path == Key.Tail)
    return ByTail.lookup(Key.Tail);
  SlotFacts Known = ByPath.lookup(Key.Path);
  Known.join(ByPath.lookup(Key.Tail));
  return Known;
}

bool FactTable::learn(SlotKey Key, const SlotFacts &News) {
  bool Changed = ByPath[Key.Path].join(News);
  return ByTail[Key.Tail].join(News) || Changed;
}

void FactTable::forgetStores() {
  ByPath.clear();
  ByTail.clear();
}

Release FactTable::release(SlotKey Key, const Home &By) const {
  Release Most = Release::Never;
  if (auto It = Releasers.find(Key.Path); It != Releasers.end())
    for (const Releaser &Each : It->second)
      if (!Each.Owner || By.covers(Each.Owner))
        Most = std::max(Most, Each.How);
  return Most;
}

bool FactTable::learnRelease(SlotKey Key, const Class *Owner, Release How) {
  // An owner releases what its own field holds in whichever island it lies.
  if (const Field *First = Infos[Key.Path].First;
      First && First->Parent == Owner)
    Owner = nullptr;
  SmallVectorImpl<Releaser> &Known = Releasers[Key.Path];
  if (any_of(Known, [&](const Releaser &Each) {
        return Each.Owner == Owner && Each.How >= How;
      }))
    return false;
  Known.push_back({Owner, How});
  return true;
}

bool FactTable::seesAllStores(const Class *C) const {
  auto [Known, IsNew] = Visible.try_emplace(C);
  if (IsNew)
    Known->second = none_of(C->Methods, [](const Function *F) {
      return F->Def == Function::External;
    });
  return Known->second;
}

} // namespace confine::analysis
