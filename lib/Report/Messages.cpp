//===- Messages.cpp - The wording of checks and findings ------------------===//

#include "confine/Report/Messages.h"
#include "llvm/ADT/Twine.h"
#include "llvm/Support/ErrorHandling.h"
#include <array>

using namespace llvm;
using namespace confine::analysis;

namespace confine::report {
namespace {

struct CheckText {
  StringLiteral Name;
  StringLiteral Summary;
};

constexpr std::array<CheckText, NumChecks> Checks{{
    {"return", "Rep reaches the caller as a result, an out-parameter or an "
               "exception."},
    {"argument", "Rep is passed to client code, or to a function that may keep "
                 "it."},
    {"store", "Rep is stored in a global, a client object or a subclass."},
    {"readonly", "Rep leaves its owner through a handle that can only read."},
    {"field", "A public field of an owner or a view can hold rep."},
    {"shared", "Two owner objects come to reach the same rep."},
    {"copy", "An implicit or defaulted copy or move would share the rep."},
    {"capture", "An object that the client can still reach becomes rep."},
    {"new", "Client code constructs a rep class, or a rep class its owner."},
    {"inherit", "A base class lets rep escape."},
    {"module", "Client code calls a module function."},
    {"annotation", "An annotation is misplaced or contradicts another."},
    {"unchecked", "Code that handles rep could not be analysed."},
    {"opaque", "Rep is passed to a function whose body is not visible."},
    {"element", "A reference to an element is handed out."},
    {"assumed", "No leak was found, but that rests on an assumption."},
}};

} // namespace

StringRef checkName(Check Kind) {
  return Checks[static_cast<unsigned>(Kind)].Name;
}

StringRef checkSummary(Check Kind) {
  return Checks[static_cast<unsigned>(Kind)].Summary;
}

bool isOnByDefault(Check Kind) {
  return Kind != Check::Opaque && Kind != Check::Element &&
         Kind != Check::Assumed;
}

static std::string quoted(StringRef Name, StringRef Otherwise = "") {
  return Name.empty() ? Otherwise.str() : "'" + Name.str() + "'";
}

/// \p Lead and the quoted \p Name, or nothing if there is no name.
static std::string phrase(StringRef Lead, StringRef Name) {
  return Name.empty() ? "" : Lead.str() + quoted(Name);
}

/// The two owners of shared rep, if they can be told apart by name.
static std::string bothOwners(const Finding &F) {
  if (F.Giver == F.Taker)
    return "";
  return ": from " + quoted(F.Taker, "a new object") + " as well as from " +
         quoted(F.Giver, "a new object");
}

/// The message of \p F, without the guess that it may rest on.
static std::string claim(const Finding &F) {
  auto Verb = [&F](StringRef Sure, StringRef Infinitive) {
    return (F.Guess.empty() ? " " + Sure + " " : " may " + Infinitive + " ")
        .str();
  };
  std::string Is = Verb("is", "be");
  std::string Reaches = Verb("reaches", "reach");
  std::string Becomes = Verb("becomes", "become");
  StringRef Owner = F.Owner ? F.Owner->display() : "";
  std::string OfOwner = phrase(" of ", Owner);
  std::string Rep =
      (F.Kind == Check::Element ? "element" + phrase(" in ", F.Subject)
                                : "rep" + phrase(" ", F.Subject)) +
      OfOwner;
  std::string Target = quoted(F.Target);
  if (F.Kind == Check::ReadOnly)
    Rep = "read-only access to " + Rep;

  switch (F.How) {
  case Fault::Returned:
    return Rep + Is + "returned to the caller";
  case Fault::ResultType:
    return "result type of " + Target + " exposes rep class " +
           quoted(F.Subject);
  case Fault::OutParameter:
    return Rep + Reaches + "the caller through " +
           quoted(F.Target, "a parameter");
  case Fault::Thrown:
    return Rep + Reaches + "the caller in an exception";
  case Fault::PassedToClient:
    return Rep + Is + "passed to client code" + phrase(" ", F.Target);
  case Fault::PassedToUnknown:
    return Rep + Is + "passed to " + Target + ", whose body is not visible";
  case Fault::KeptByCallee:
    if (!F.Guess.empty())
      return Rep + " may be kept by " + quoted(F.Target, "a function");
    return Rep + " is passed to " + quoted(F.Target, "a function") +
           ", which keeps it";
  case Fault::StoredInGlobal:
    return Rep + Is + "stored in global " + Target;
  case Fault::StoredInClient:
    return Rep + Is + "stored in " +
           (F.Target.empty() ? "" : "field " + Target + " of ") +
           "a client object";
  case Fault::StoredInSubclass:
    return "subclass field " + Target + Verb("keeps", "keep") +
           "rep of its base class";
  case Fault::StoredInBase:
    return Rep + Is + "stored in inherited field " + Target +
           ", which its class can give away";
  case Fault::PublicField:
    return "public field " + Target + Verb("can hold", "hold") + "rep" +
           OfOwner;
  case Fault::SharedRep:
    return Rep + Becomes + "reachable from a second owner" +
           phrase(" through ", F.Target) + bothOwners(F);
  case Fault::ForeignOwner:
    return "field " + Target + " of a rep" + Verb("comes", "come") +
           "to hold another " + quoted(Owner, "owner") + " than its own";
  case Fault::SharedByCopy:
    return "memberwise " + F.Target + OfOwner + Verb("shares", "share") +
           "rep" + phrase(" ", F.Subject) + " between two owners";
  case Fault::Captured:
    return quoted(F.Subject, "an object") + Becomes + "rep" + OfOwner +
           phrase(" in ", F.Target) + ", but the client can still reach it";
  case Fault::ClientMakesRep:
    return "client code constructs rep class " + Target;
  case Fault::RepMakesOwner:
    return "rep class " + Target + " constructs its owner class " +
           quoted(F.Subject);
  case Fault::ModuleCall:
    return "client code calls module function " + Target;
  case Fault::Untranslated:
    return "cannot check " + F.Target + " for leaks";
  case Fault::TooComplex:
    return quoted(F.Subject) + " is too complex to check for leaks";
  case Fault::Unknown:
    return "no leak is assumed here, in spite of " + F.Target;
  case Fault::UnknownCall:
    return "no leak is assumed here, although what " +
           quoted(F.Target, "the callee") + " keeps or returns is not known";
  case Fault::Partial:
    return "'" + F.Subject +
           "' reaches too many objects to follow them all; no leak is assumed "
           "among the deepest";
  case Fault::Guarded:
    return "'" + F.Target +
           "' owns its target only under a condition, which is assumed not to "
           "hold here";
  case Fault::ForeignView:
    return "the view whose rep is stored here is assumed to be of the same "
           "owner";
  case Fault::UnseenBody:
    return Target + " is assumed not to leak, as its body is not visible";
  case Fault::UnseenStores:
    return quoted(F.Subject, "this pointer") +
           " is assumed to point at no rep, although not all code" + OfOwner +
           " is visible";
  case Fault::UnknownOwnership:
    return "who owns the target of " + quoted(F.Subject, "this pointer") +
           " is not known; mark the field as rep or as client";
  case Fault::UnknownHolder:
    return Rep + " is stored in an object that is assumed to be rep too, but "
                 "may be a client's";
  case Fault::Blurred:
    return "this is assumed to be no rep, but cannot be told from " + Rep;
  case Fault::Unproved:
    return "the transfer of " + Rep + " is assumed to be complete: it was " +
           "searched, but not proved";
  case Fault::Stale:
    return Rep + " is assumed to stay with its owner while client code runs";
  case Fault::BadAnnotation:
  case Fault::Premise:
    return F.Target;
  }
  llvm_unreachable("unknown fault");
}

std::string message(const Finding &F) {
  return claim(F) + (F.Guess.empty() ? ""
                                     : "; the body of " + quoted(F.Guess) +
                                           " was not seen");
}

StringRef riskName(Risk Harm) {
  return Harm == Risk::High ? "high" : Harm == Risk::Medium ? "medium" : "low";
}

std::string message(const Note &N) {
  std::string Name = quoted(N.Name);
  switch (N.K) {
  case Note::PrivateField:
    return Name + " is rep because it is a non-public field of an owner";
  case Note::MarkedField:
    return "the target of " + Name + " is rep because the field is marked";
  case Note::FreedField:
    return "the target of " + Name + " is rep because the destructor frees it";
  case Note::ReleasedField:
    return "the target of " + Name + " is rep because the class releases it";
  case Note::ReleasedTwice:
    return "high risk: both owners release the target of " + Name + " here";
  case Note::PointsIntoSource:
    return "high risk: the result points into its source through " + Name;
  case Note::Raced:
    return "high risk: " + Name +
           " is written here under a lock, which the handle outlives";
  case Note::Guarded:
    return "the lock is " + Name;
  case Note::RacedUnlocked:
    return "high risk: " + Name + " is written here, while the handle lives on";
  case Note::GuardedUse:
    return "it is guarded by " + Name + " here";
  case Note::CallerLocks:
    return "the caller of " + Name + " holds the lock";
  case Note::WrittenBesideThread:
    return "high risk: " + Name + " is written here, while the thread runs on";
  case Note::Copied:
    return "triggered: " + Name + " is copied here";
  case Note::Called:
    return Name + " is called here";
  case Note::KeptAcross:
    return "triggered: the handle is kept across this call of " + Name;
  case Note::UsedAfter:
    return Name + " is then used here";
  case Note::KeptAndInvalidated:
    return "high risk: the handle is kept, and this frees or moves what " +
           Name + " holds";
  case Note::Invalidated:
    return "medium risk: this frees or moves what " + Name + " holds";
  case Note::AimedField:
    return Name + " can point into the rep";
  case Note::RepClass:
    return Name + " is a rep class";
  case Note::BecomesRep:
    return "the object is rep once " + Name + " holds it";
  case Note::StillHeld:
    return Name + " may still lead to it; reset that field too";
  case Note::UnknownField:
    return "it comes from " + Name;
  case Note::Assigned:
    return "assigned to " + quoted(N.Name, "a variable") + " here";
  case Note::Stored:
    return "stored" + phrase(" in ", N.Name) + " here";
  case Note::Passed:
    return "passed to " + quoted(N.Name, "a function") + " here";
  case Note::Returned:
    return "returned from " + quoted(N.Name, "a function") + " here";
  case Note::Escapes:
    return "escapes" + phrase(" to ", N.Name) + " here";
  }
  llvm_unreachable("unknown note");
}

} // namespace confine::report
