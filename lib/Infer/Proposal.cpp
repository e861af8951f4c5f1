//===- Proposal.cpp - The marks that a class would need as an owner -------===//

#include "confine/Infer/Proposal.h"
#include "llvm/ADT/StringExtras.h"

using namespace llvm;
using confine::lower::Mark;

namespace confine::infer {
namespace {

/// "'a', 'b', 'c' and 2 more".
std::string someOf(const NameSet &Names) {
  constexpr size_t Most = 3;
  std::vector<std::string> Shown;
  for (const std::string &Name : Names)
    if (Shown.size() != Most)
      Shown.push_back("'" + Name + "'");
  return join(Shown, ", ") +
         (Names.size() > Most ? " and " + utostr(Names.size() - Most) + " more"
                              : "");
}

class Proposer {
public:
  Proposer(const Census &Project, bool Infer) : Project(Project), Infer(Infer) {
    for (const auto &[Name, Class] : Project.Classes) {
      Nested[Class.Outer].insert(Name);
      for (const std::string &Base : Project.ancestors(Name))
        Subclasses[Base].insert(Name);
      if (Project.inherits(Name, Mark::View))
        MarkedViews.insert(Name);
    }
  }

  Islands run() {
    Islands Result;
    NameSet Parts;
    // In the order of names, a class comes before those nested in it.
    for (const auto &[Name, Class] : Project.Classes) {
      if (!isCandidate(Class) || (Parts.count(Name) && !Class.has(Mark::Owner)))
        continue;
      Island &New = Result[Name];
      New.Owner = &Class;
      New.Marks.push_back({Mark::Owner, &Class});
      addRep(New, Class);
      addViews(New);
      addDoubts(New);
      for (const ProposedMark &M : drop_begin(New.Marks)) {
        Parts.insert(M.On->Name);
        Parts.insert(Subclasses[M.On->Name].begin(),
                     Subclasses[M.On->Name].end());
      }
    }
    for (const std::string &Name : Parts)
      if (!Project.inherits(Name, Mark::Owner))
        Result.erase(Name);
    return Result;
  }

private:
  bool inheritsSecrets(const ClassFacts &Class) const {
    return any_of(Project.ancestors(Class.Name), [&](const std::string &Base) {
      return Project.find(Base)->HasSecrets;
    });
  }

  bool isCandidate(const ClassFacts &Class) const {
    if (Project.inherits(Class.Name, Mark::Owner))
      return true;
    for (Mark M : {Mark::Rep, Mark::View, Mark::Module, Mark::Allow})
      if (Project.inherits(Class.Name, M))
        return false;
    return Class.HasSecrets || inheritsSecrets(Class);
  }

  /// Whether \p Class is a private class that \p I allocates.
  bool looksLikeRep(const Island &I, const ClassFacts &Class) {
    auto IsAllocated = [&](const std::string &Name) {
      return Project.find(Name)->Allocated;
    };
    bool IsInside = (Class.Hidden && Class.Outer == I.Owner->Name) ||
                    I.RepClasses.count(Class.Outer);
    return Infer && IsInside && !MarkedViews.count(Class.Name) &&
           !Class.has(Mark::Allow) &&
           (Class.Allocated || any_of(Subclasses[Class.Name], IsAllocated));
  }

  /// Adds what the fields of \p Holder, the owner or a rep class, keep.
  void addRep(Island &I, const ClassFacts &Holder) {
    for (const auto &Entry : Holder.Fields) {
      const FieldFacts &Field = Entry.second;
      if (Field.has(Mark::Client) || Field.has(Mark::Allow))
        continue;
      bool HoldsRepClass = false;
      for (const std::string &Name : Field.Mentions) {
        const ClassFacts *Class = Project.find(Name);
        if (!Class || Class == I.Owner)
          continue;
        bool Inferred = looksLikeRep(I, *Class);
        if (!Inferred && !Project.inherits(Name, Mark::Rep))
          continue;
        HoldsRepClass = true;
        if (!I.RepClasses.insert(Name).second)
          continue;
        if (Inferred)
          I.Marks.push_back({Mark::Rep, Class});
        addRep(I, *Class);
      }
      if (HoldsRepClass || Field.K == FieldFacts::Scalar)
        continue;
      bool Inferred = Infer && Field.K == FieldFacts::Pointer &&
                      (Field.Allocated || Field.Freed);
      if (Inferred)
        I.Marks.push_back({Mark::Rep, &Field});
      if (Inferred || Field.has(Mark::Rep))
        I.RepFields.push_back(&Field);
      else if (Field.K == FieldFacts::Value && !Field.PointsTo.empty() &&
               (Field.Allocated || Field.Freed))
        I.Doubts.push_back("'" + Entry.first + "' owns objects of class '" +
                           *Field.PointsTo.begin() +
                           "' through plain pointers; mark that class 'rep', "
                           "or the field 'client'");
    }
  }

  bool pointsInto(const Island &I, const ClassFacts &Class) const {
    return any_of(Class.Fields, [&](const auto &Entry) {
      return !Entry.second.Public &&
             any_of(Entry.second.PointsTo, [&](const std::string &Name) {
               return I.RepClasses.count(Name);
             });
    });
  }

  void addViews(Island &I) {
    for (const std::string &Name : MarkedViews)
      if (Project.find(Name)->Outer == I.Owner->Name ||
          I.Owner->Friends.count(Name) || pointsInto(I, *Project.find(Name)))
        I.Views.insert(Name);
    for (const std::string &Name : Nested[I.Owner->Name]) {
      const ClassFacts &Class = *Project.find(Name);
      // No class can be both a view and an owner, as its base might become.
      if (Infer && Class.HasSecrets && !inheritsSecrets(Class) &&
          (Class.Iterates || pointsInto(I, Class)) &&
          !I.RepClasses.count(Name) && !Project.inherits(Name, Mark::Owner) &&
          !Project.inherits(Name, Mark::Rep)) {
        I.Views.insert(Name);
        I.Marks.push_back({Mark::View, &Class});
      }
    }
  }

  void addDoubts(Island &I) {
    if (!I.Owner->Instantiated) {
      I.Doubts = {"the template is never instantiated"};
      return;
    }
    NameSet Inside = Project.ancestors(I.Owner->Name);
    Inside.insert(I.Owner->Name);
    Inside.insert(I.Owner->Friends.begin(), I.Owner->Friends.end());
    for (const NameSet *More :
         {&I.RepClasses, &I.Views, &Nested[I.Owner->Name]})
      Inside.insert(More->begin(), More->end());
    NameSet Missing, Unused;
    for (const std::string &Name : Inside) {
      const ClassFacts *Class = Project.find(Name);
      if (!Class)
        continue;
      std::string Qualifier = Name + "::";
      StringRef Prefix = Qualifier;
      Prefix.consume_front(I.Owner->Name + "::");
      bool IsFriend = Class != I.Owner && I.Owner->Friends.count(Name) &&
                      !I.Views.count(Name);
      for (const auto &[Key, Function] : Class->Functions)
        if (Function.Matters && !Function.Written)
          Missing.insert(Prefix.str() + Function.Name);
        else if (Function.Matters && !Function.Analysable && !IsFriend)
          Unused.insert(Prefix.str() + Function.Name);
    }
    if (!Missing.empty())
      I.Doubts.push_back("no file has the body of " + someOf(Missing));
    if (!Unused.empty())
      I.Doubts.push_back("no file instantiates " + someOf(Unused));
  }

  const Census &Project;
  bool Infer;
  std::map<std::string, NameSet> Nested, Subclasses;
  NameSet MarkedViews;
};

} // namespace

Islands proposeIslands(const Census &Project, bool Infer) {
  return Proposer(Project, Infer).run();
}

} // namespace confine::infer
