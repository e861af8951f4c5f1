//===- Proposal.cpp - The marks that a class would need as an owner -------===//

#include "confine/Infer/Proposal.h"

using namespace llvm;
using confine::lower::Mark;

namespace confine::infer {

bool Island::propose(Mark Kind, const Markable &On) {
  if (any_of(Marks, [&](const ProposedMark &M) {
        return M.Kind == Kind && M.On == &On;
      }))
    return false;
  Marks.push_back({Kind, &On});
  return true;
}

static bool isCandidate(const ClassFacts &Class, const Census &Classes) {
  if (Classes.inherits(Class.Name, Mark::Owner))
    return true;
  if (Class.Excluded || Classes.inherits(Class.Name, Mark::Allow))
    return false;
  return Class.HasSecrets ||
         any_of(Classes.ancestors(Class.Name), [&](const std::string &Base) {
           return Classes.find(Base)->HasSecrets;
         });
}

using RepTest = function_ref<bool(const FieldFacts &, const ClassFacts &)>;

/// Adds the classes that pass \p IsRep, and that \p Holder leads to.
static void addRepClasses(Island &I, const ClassFacts &Holder,
                          const Census &Classes, RepTest IsRep) {
  for (const FieldFacts &Field : make_second_range(Holder.Fields))
    for (const std::string &Name : Field.Mentions)
      if (const ClassFacts *Class = Classes.find(Name);
          Class && Class != I.Owner && !Field.has(Mark::Client) &&
          !Field.has(Mark::Allow) && IsRep(Field, *Class) &&
          I.RepClasses.insert(Name).second)
        addRepClasses(I, *Class, Classes, IsRep);
}

static bool servesAsView(const ClassFacts &View, const Island &I) {
  return View.Outer == I.Owner->Name || I.Owner->Friends.count(View.Name) ||
         any_of(make_second_range(View.Fields), [&](const FieldFacts &Field) {
           return any_of(Field.PointsTo, [&](const std::string &Name) {
             return I.RepClasses.count(Name);
           });
         });
}

Islands proposeIslands(const Study &Project) {
  const Census &Classes = Project.Classes;
  NameSet Owners;
  for (const project::LinkedProgram &Linked : Project.Programs)
    for (const core::Class *C : Linked.Program->classes())
      if (const ClassFacts *Class =
              Project.factsOf(C, *Linked.Program->Locations);
          Class && C->isOwner())
        Owners.insert(Class->Name);
  std::vector<const ClassFacts *> Views;
  for (const auto &[Name, Class] : Classes.Classes) {
    if (Classes.inherits(Name, Mark::View))
      Views.push_back(&Class);
    if (Classes.inherits(Name, Mark::Owner))
      Owners.insert(Name);
  }

  Islands Result;
  for (const std::string &Name : Owners) {
    const ClassFacts &Class = *Classes.find(Name);
    if (!isCandidate(Class, Classes))
      continue;
    Island &New = Result[Name];
    New.Owner = &Class;
    New.propose(Mark::Owner, Class);
    addRepClasses(New, Class, Classes,
                  [&](const FieldFacts &, const ClassFacts &Held) {
                    return Classes.inherits(Held.Name, Mark::Rep);
                  });
    for (const ClassFacts *View : Views)
      if (servesAsView(*View, New))
        New.Views.insert(View->Name);
    if (!Class.Instantiated)
      New.Doubts.emplace_back("the template is never instantiated");
  }
  return Result;
}

void addNodeClasses(Island &Each, const Census &Classes) {
  addRepClasses(Each, *Each.Owner, Classes,
                [&](const FieldFacts &Field, const ClassFacts &Held) {
                  bool IsOwned = Each.RepFields.count(&Field) ||
                                 !Field.PointsTo.count(Held.Name);
                  return (IsOwned && Held.Hidden &&
                          Held.Outer == Each.Owner->Name) ||
                         Each.RepClasses.count(Held.Outer);
                });
}

} // namespace confine::infer
