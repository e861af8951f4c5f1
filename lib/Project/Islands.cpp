//===- Islands.cpp - What the picture of an owner shows -------------------===//

#include "Islands.h"
#include "llvm/ADT/StringExtras.h"

using namespace llvm;
using Role = confine::report::Island::Field::Role;

namespace confine::project {

/// Gives `ns::List` for the unique name `ns::(anonymous namespace)::List<int>
/// in a.cpp`.
static std::string qualifiedName(const core::Class &Class) {
  std::string Plain;
  int Depth = 0;
  for (char C : Class.Name) {
    Depth += C == '<' || C == '(';
    if (!Depth && C == ' ')
      break;
    if (!Depth)
      Plain += C;
    Depth -= Depth && (C == '>' || C == ')');
  }
  SmallVector<StringRef> Parts;
  SplitString(Plain, Parts, ":");
  return Parts.empty() ? Class.display().str() : join(Parts, "::");
}

std::string ownerName(const analysis::Finding &Found) {
  const core::Class *Class = Found.Owner;
  if (!Class && Found.In)
    Class = Found.In->Parent;
  return Class ? qualifiedName(*Class) : "";
}

IslandSketcher::IslandSketcher(ArrayRef<analysis::FieldVerdict> Fields,
                               const core::Locator &Places)
    : Places(Places) {
  for (const analysis::FieldVerdict &Each : Fields)
    if (Each.Target)
      Targets[Each.Of] = *Each.Target;
}

Role IslandSketcher::roleOf(const core::Field &F) const {
  if (F.M == core::Field::Client)
    return Role::Client;
  if (F.Allowed || F.Visibility == core::Access::Public)
    return Role::Exposed;
  if (F.M != core::Field::Plain || F.Embedded || F.Ty.Owned ||
      (F.Ty.Of && F.Ty.Of->isRep()))
    return Role::Rep;
  if (!F.Ty.isReference())
    return Role::Value;
  auto Target = Targets.find(&F);
  if (Target == Targets.end() ||
      Target->second < analysis::Ground::NonPublicField)
    return Role::Client;
  return analysis::isRep(Target->second) ? Role::Rep : Role::Unknown;
}

report::Island IslandSketcher::sketch(const core::Class &Owner) const {
  core::Position At = Places.locate(Owner.At.Caret);
  report::Island Result{qualifiedName(Owner), At.File.str(), At.Line, {}};
  for (const core::Field *F : Owner.Fields)
    Result.Fields.push_back({F->display().str(),
                             F->Ty.Of ? F->Ty.Of->display().str() : "",
                             roleOf(*F)});
  return Result;
}

} // namespace confine::project
