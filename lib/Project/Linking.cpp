//===- Linking.cpp - The programs of a project ----------------------------===//

#include "confine/Project/Linking.h"
#include "confine/Project/Views.h"

namespace confine::project {

void Linking::add(const core::Program &P, const std::string &Key,
                  analysis::Rules Rules) {
  Group &Own = Groups[Key];
  Own.Rules = Rules;
  Own.Files.add(P);
}

std::vector<LinkedProgram> Linking::finish() {
  for (auto &[Key, Own] : Groups)
    for (bool Grew = true; Grew;) {
      Grew = false;
      for (const auto &[OtherKey, Other] : Groups)
        Grew |= OtherKey != Key && Own.Files.borrow(Other.Files.program());
    }
  std::vector<LinkedProgram> Programs;
  Programs.reserve(Groups.size());
  for (auto &[Key, Own] : Groups) {
    Programs.push_back({Own.Files.finish(), Own.Rules});
    chooseViews(*Programs.back().Program);
  }
  Groups.clear();
  return Programs;
}

} // namespace confine::project
