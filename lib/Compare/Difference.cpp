//===- Difference.cpp - What sets two versions of a class apart -----------===//

#include "Difference.h"
#include "Signature.h"

using namespace llvm;

namespace confine::compare {
namespace {

template <typename T>
const T *lookUp(const std::map<std::string, T> &Map, const std::string &Key) {
  auto It = Map.find(Key);
  return It == Map.end() ? nullptr : &It->second;
}

std::string describe(const Member &M) {
  return (M.For == Member::Subclasses ? "protected '" : "'") + M.Signature +
         "' (" + M.Place + ")";
}

class Comparison {
public:
  Comparison(const Interface &Old, const Interface &New) : Old(Old), New(New) {}

  Difference run() {
    infer::NameSet Keys;
    for (const Interface *Side : {&Old, &New})
      for (const auto &Entry : Side->Members)
        Keys.insert(Entry.first);
    for (const std::string &Key : Keys)
      compare(Key, lookUp(Old.Members, Key), lookUp(New.Members, Key));

    for (const auto &[Key, M] : New.Members)
      if (M.IsFunction && isVisible(&M))
        consider(Key, M);
    for (const auto &[Key, Code] : New.Routines) {
      if (Reached.count(Key))
        continue;
      const Routine *Before = lookUp(Old.Routines, Key);
      if (Code.Inside)
        Changed |= differs(Key);
      else if (Code.UsesRep || Code.UsesPrivate)
        list(Code.Name, Code.Place,
             reasonFor(Key, "outside the class, but uses the rep"));
      else if (Before && differs(Key))
        Result.Elsewhere.push_back(Code.Name + " (" + Code.Place + ")");
    }
    if (!Changed)
      Result.ToCompare.clear();
    return std::move(Result);
  }

private:
  bool isVisible(const Member *M) const {
    return M && (M->For == Member::Clients ||
                 (M->For == Member::Subclasses &&
                  (Old.UsedBySubclasses.count(M->Name) ||
                   New.UsedBySubclasses.count(M->Name))));
  }

  void compare(const std::string &Key, const Member *Was, const Member *Is) {
    if (Was && Is && Was->For == Is->For && Was->Signature == Is->Signature)
      return;
    Changed = true;
    if (Was && Was->For == Member::Nobody)
      Was = nullptr;
    if (Is && Is->For == Member::Nobody)
      Is = nullptr;
    if (!Was && !Is)
      return;
    std::string Line =
        !Is    ? "removed " + describe(*Was)
        : !Was ? "added " + describe(*Is)
               : "changed " + describe(*Was) + " to " + describe(*Is);
    StringRef Scope = StringRef(Key).split('(').first;
    if (Scope.contains("::") && !Scope.contains('<'))
      Line += " in '" + Scope.rsplit("::").first.str() + "'";
    (isVisible(Was) || isVisible(Is) ? Result.Visible : Result.Unused)
        .push_back(Line);
  }

  bool differs(const std::string &Key) const {
    const Routine *Was = lookUp(Old.Routines, Key),
                  *Is = lookUp(New.Routines, Key);
    return Was && Is ? Was->Hash != Is->Hash : Was != Is;
  }

  /// Why the routine has to be compared: "" if it neither runs changed code nor
  /// uses the rep, unless \p Otherwise gives a reason.
  std::string reasonFor(const std::string &Key, std::string Otherwise) {
    std::vector<std::string> Run{Key};
    infer::NameSet Seen{Key};
    std::string Reason;
    for (size_t I = 0; I != Run.size(); ++I) {
      const Routine *Code = lookUp(New.Routines, Run[I]);
      if (Reason.empty() && differs(Run[I]))
        Reason =
            I && Code ? "calls " + Code->Name + ", which changed" : "changed";
      if (!Code)
        continue;
      if (Code->UsesRep && Otherwise.empty())
        Otherwise = "same text, but uses the rep";
      for (const std::string &Callee : Code->Callees)
        if (Seen.insert(Callee).second)
          Run.push_back(Callee);
    }
    Reached.merge(Seen);
    Changed |= !Reason.empty();
    return Reason.empty() ? Otherwise : Reason;
  }

  void consider(const std::string &Key, const Member &M) {
    const Member *Was = lookUp(Old.Members, Key);
    std::string Reason =
        M.Code.empty() ? "written by the compiler"
        : M.Name == SpecialMember
            ? reasonFor(M.Code, "same text, but handles the rep")
            : reasonFor(M.Code, "");
    if (Was && Was->Code != M.Code) {
      Reason = "changed";
      Changed = true;
    }
    const Routine *Code = lookUp(New.Routines, M.Code);
    if (!Reason.empty())
      list(Key, Code ? Code->Place : M.Place, Reason);
  }

  void list(const std::string &Name, const std::string &Place,
            const std::string &Reason) {
    Result.ToCompare.push_back(Name + " (" + Place + "): " + Reason);
  }

  const Interface &Old, &New;
  Difference Result;
  /// The routines that the class runs.
  infer::NameSet Reached;
  bool Changed = false;
};

} // namespace

Difference differenceOf(const Interface &Old, const Interface &New) {
  return Comparison(Old, New).run();
}

} // namespace confine::compare
