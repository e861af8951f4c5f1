//===- PaperRules.h - Section 11 on static types ----------------*- C++ -*-===//
//
//   owner class OBool { Bool g; Object bad() { result := self.g } }
//
// is rejected because Object is comparable to the rep class Bool, whatever the
// body does. Own and Rep stand for all the classes that are marked so.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_ANALYSIS_PAPERRULES_H
#define CONFINE_ANALYSIS_PAPERRULES_H

#include "confine/Analysis/Finding.h"

namespace confine::analysis {

/// The conditions under which a class table is safe. C is the class of the
/// code, and D the static type of a receiver.
enum class Premise : uint8_t {
  // The definition of a safe class table.
  PublicResult,     ///< (3)
  OwnerInheritance, ///< (4)
  RepInheritance,   ///< (5)

  // The side conditions of the rules.
  ReadOtherOwner,
  ReadSubOwner,
  WriteOtherOwner,
  WriteSubOwner,
  NewRep,
  NewOwner,
  ModuleScope,
  CallA,
  CallB,
  CallC,

  // The repairs. Without any one of them, a safe program can be unconfined.
  ModuleResult,
  OwnerResult,
  OwnerSuperCall,
  RepSuperCall,
  RepBaseConstructor,

  /// What the paper's language guarantees by having no such construct.
  Extension,
  None,
};

/// The name that findings and options use, such as "call-a".
llvm::StringRef premiseName(Premise Which);

/// One finding for each premise and place. \p Disabled is not checked, which
/// lets a test show that the premise is needed.
std::vector<Finding> checkPaperRules(const core::Program &P,
                                     Premise Disabled = Premise::None);

} // namespace confine::analysis

#endif
