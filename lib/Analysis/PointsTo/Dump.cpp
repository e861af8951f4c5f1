//===- Dump.cpp - Summaries as text ---------------------------------------===//

#include "PointsTo/Dump.h"
#include "llvm/ADT/StringExtras.h"

using namespace llvm;
using namespace confine::core;

namespace confine::analysis {

std::string describe(const AbstractObject *O) {
  std::string Class = O->Ty.target() ? O->Ty.Of->display().str() : "any";
  switch (O->K) {
  case AbstractObject::Variable:
    return "&" + O->Var->display().str();
  case AbstractObject::Global:
    return "::" + O->Var->display().str();
  case AbstractObject::Parameter:
    return O->Var->display().str();
  case AbstractObject::Fresh:
    return "new(" + Class + ")";
  case AbstractObject::Outside:
    return "client(" + Class + ")";
  case AbstractObject::Unknown:
    return "unknown(" + Class + ")";
  case AbstractObject::Target:
    return "*" + describe(O->Parent);
  case AbstractObject::Folded:
    return "all(" + Class + " behind " + describe(O->Parent) + ")";
  case AbstractObject::Member:
    std::string Whole = describe(O->Parent);
    if (O->Parent->K == AbstractObject::Target)
      Whole = "(" + Whole + ")";
    return Whole + "." + O->Field->display().str();
  }
  llvm_unreachable("unknown kind of object");
}

static std::string describe(const Reference &R) {
  static constexpr StringLiteral Holds[] = {"", "doubtful", "taken", "cut"};
  static constexpr StringLiteral Flags[] = {
      "element", "readonly", "owned", "vouched", "stale", "uncertain", "item"};
  SmallVector<StringRef, 4> Words;
  if (R.Source != Hold::Held)
    Words.push_back(Holds[static_cast<unsigned>(R.Source)]);
  for (unsigned Bit = 0; Bit < std::size(Flags); ++Bit)
    if (R.Flags & (1U << Bit))
      Words.push_back(Flags[Bit]);
  return describe(R.To) +
         (Words.empty() ? "" : " (" + llvm::join(Words, " ") + ")");
}

template <typename Range> static std::string list(const Range &Items) {
  SmallVector<std::string, 4> Texts;
  for (const auto &Each : Items)
    Texts.push_back(describe(Each));
  return Texts.empty() ? "null" : llvm::join(Texts, ", ");
}

static void dump(const Summary::Update &U, raw_ostream &OS) {
  std::string Slot = "  " + describe(U.Slot);
  if (U.Overwritten != NoPaths || !U.AtExit.empty())
    OS << Slot << (U.Overwritten == AllPaths ? " := " : " may become ")
       << list(U.AtExit) << '\n';
  if (!U.AtClientCalls.empty())
    OS << Slot << " holds " << list(U.AtClientCalls) << " during callbacks\n";
  if (!U.Meanwhile.empty())
    OS << Slot << " holds " << list(U.Meanwhile) << " meanwhile\n";
}

static void dump(const Escape &E, raw_ostream &OS) {
  static constexpr StringLiteral Ways[] = {"goes to client code",
                                           "goes to bodiless",
                                           "is kept by",
                                           "is thrown",
                                           "goes to untranslated code",
                                           "goes to unknown code"};
  OS << "  " << describe(E.What) << ' ' << Ways[E.K];
  if (E.Callee)
    OS << ' ' << E.Callee->display();
  if (E.Receiver)
    OS << " of " << describe(E.Receiver);
  OS << '\n';
}

static void dump(const Effect &E, raw_ostream &OS) {
  OS << "  " << actionName(E.Does) << ' ' << describe(E.What.To);
  if (E.When.Tested && !E.When.IsExact)
    OS << " depending on " << describe(E.When.Tested);
  else if (E.When.Tested)
    OS << " if " << describe(E.When.Tested) << (E.When.IsEqual ? " = " : " != ")
       << E.When.Constant;
  if (!E.Locks.empty())
    OS << " under " << list(E.Locks);
  OS << '\n';
}

void dump(const Summary &S, raw_ostream &OS) {
  if (S.IsUnknown) {
    OS << "  unknown\n";
    return;
  }
  for (const Summary::Update &U : S.Updates)
    dump(U, OS);
  for (const Escape &E : S.Escapes)
    dump(E, OS);
  for (const Effect &E : S.Effects)
    dump(E, OS);
  if (!S.Unlocked.empty())
    OS << "  unlock " << list(S.Unlocked) << '\n';
  if (!S.Locked.empty())
    OS << "  lock " << list(S.Locked) << '\n';
  if (!S.Result.empty())
    OS << "  result " << list(S.Result) << '\n';
  if (S.RunsClientCode)
    OS << "  runs client code\n";
  if (S.Throws)
    OS << "  may throw\n";
  if (S.IsPartial)
    OS << "  may do more, which is unknown\n";
  if (!S.Returns)
    OS << "  does not return\n";
}

} // namespace confine::analysis
