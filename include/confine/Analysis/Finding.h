//===- Finding.h - What the analysis reports --------------------*- C++ -*-===//
//
// A finding holds facts and names. Its wording belongs to lib/Report.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_ANALYSIS_FINDING_H
#define CONFINE_ANALYSIS_FINDING_H

#include "confine/Core/Program.h"
#include <string>
#include <vector>

namespace confine::analysis {

/// The checks that users switch on and off.
enum class Check : uint8_t {
  Return,
  Argument,
  Store,
  ReadOnly,
  Field,
  Shared,
  Copy,
  Capture,
  New,
  Inherit,
  Module,
  Annotation,
  Unchecked,
  Opaque,
  Element,
  Assumed,
};
constexpr unsigned NumChecks = static_cast<unsigned>(Check::Assumed) + 1;

/// How likely a finding is to be a bug.
enum class Risk : uint8_t { Low, Medium, High };

/// What the program does about a finding.
enum class Trigger : uint8_t {
  Latent,
  /// It calls the function that gives the handle away.
  Reached,
  /// It copies the owner, or uses the handle after its target is gone.
  Triggered,
};

/// How confinement is broken. The comments say what Finding::Target names.
enum class Fault : uint8_t {
  Returned,
  ResultType,
  OutParameter, ///< The parameter.
  Thrown,
  PassedToClient,   ///< The callee.
  PassedToUnknown,  ///< The callee.
  KeptByCallee,     ///< The callee.
  StoredInGlobal,   ///< The global.
  StoredInClient,   ///< The field, if any.
  StoredInSubclass, ///< The field.
  StoredInBase,     ///< The field.
  PublicField,      ///< The field.
  SharedRep,        ///< The field that receives it.
  ForeignOwner,     ///< The field that receives it.
  SharedByCopy,     ///< "copy" or "move".
  Captured,         ///< The field that receives it.
  ClientMakesRep,   ///< The rep class.
  RepMakesOwner,    ///< The rep class.
  ModuleCall,       ///< The callee.
  BadAnnotation,    ///< What is wrong with it.
  Untranslated,     ///< The construct.
  TooComplex,
  // What silence rests on.
  Unknown,      ///< What the translation does not understand.
  UnknownCall,  ///< The callee, which was not analysed.
  Partial,      ///< A function reaches more objects than were followed.
  UnseenBody,   ///< The function of the island.
  UnseenStores, ///< A field is assumed to hold what its visible stores show.
  UnknownOwnership, ///< A pointer is assumed not to own its target.
  UnknownHolder,    ///< The field, which is assumed to lie in the island.
  Blurred,          ///< An object is folded with rep, and assumed to be none.
  Guarded,     ///< The field, which is assumed to own nothing that it shares.
  ForeignView, ///< A view is assumed to be of the island that it is given to.
  Unproved,    ///< A transfer was searched, but not proved.
  Stale,       ///< A callback is assumed not to have taken the rep away.
  /// Under `rules=paper`: Target states the premise that failed.
  Premise,
};

/// One step on the way from the rep to the leak, or a reason why it is rep.
struct Note {
  enum Kind : uint8_t {
    // Name is the field or class.
    PrivateField,
    MarkedField,
    FreedField,
    ReleasedField,
    AimedField,
    RepClass,
    BecomesRep,
    StillHeld,
    UnknownField,
    // Name is the variable, field or function.
    Assigned,
    Stored,
    Passed,
    Returned,
    Escapes,
    // The evidence for a risk. Name is the field; for Guarded and GuardedUse
    // the lock, and for CallerLocks the function.
    ReleasedTwice,
    PointsIntoSource,
    Raced,
    RacedUnlocked,
    Guarded,
    GuardedUse,
    CallerLocks,
    KeptAndInvalidated,
    WrittenBesideThread,
    Invalidated,
    // What triggers it. Name is the class, the function or the variable.
    Copied,
    Called,
    KeptAcross,
    UsedAfter,
  };
  Kind K;
  core::Span At;
  std::string Name;

  bool isAboutRisk() const { return K >= ReleasedTwice; }
};

struct Finding {
  Check Kind;
  Fault How;
  core::Span At;
  /// The function that At is in or declares, if any.
  const core::Function *In = nullptr;
  /// The owner class whose island is broken, if known.
  const core::Class *Owner = nullptr;
  /// The field through which the rep was reached, or the public field.
  const core::Field *Via = nullptr;
  /// The name of the rep, a field or else a class; for a capture, the name of
  /// what is captured.
  std::string Subject;
  std::string Target;
  std::vector<Note> Notes;
  Risk Harm = Risk::Medium;
  Trigger Use = Trigger::Latent;
  /// The unseen function, if the finding rests on a guess at what that does.
  std::string Guess = {};
  /// Of shared rep: the owner that has it and the one that gets it, as their
  /// function names them; empty for a new object.
  std::string Giver = {};
  std::string Taker = {};
};

} // namespace confine::analysis

#endif
