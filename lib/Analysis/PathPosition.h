//===- PathPosition.h - How far a single path has come ----------*- C++ -*-===//

#ifndef CONFINE_LIB_ANALYSIS_PATHPOSITION_H
#define CONFINE_LIB_ANALYSIS_PATHPOSITION_H

#include "Coverage.h"
#include "Listing.h"
#include "llvm/ADT/STLExtras.h"

namespace confine::analysis {

struct Lap {
  size_t Head;
  unsigned Count;
  /// How many choices the path had made when it last got there.
  unsigned Choices;
  unsigned Forced = 0;
};

struct Frame {
  const Flow::Routine *R;
  const Listing *Text;
  /// The command in the frame Caller that this one answers.
  const core::Stmt *Call;
  unsigned Caller;
  size_t Next = 0;
  llvm::SmallVector<const Node *, 2> Arguments;
  llvm::SmallVector<Lap, 1> Laps;

  size_t innermostTry() const {
    return Next ? Text->Body[Next - 1].Try : core::Instruction::Nowhere;
  }

  /// Whether the function got \p Moved as an argument, without learning whose
  /// it is.
  bool wasGiven(const Node *Moved) const {
    for (const Node *Up = Moved; Up; Up = Up->Parent) {
      if (llvm::is_contained(Arguments, Up))
        return true;
      if (Up->Field && Up->Field->Parent->isOwner())
        break;
    }
    return false;
  }
};

struct PathPosition {
  llvm::SmallVector<Frame, 2> Frames;
  llvm::SmallVector<PathStore, 6> Stores;
  unsigned Choices = 0;
  unsigned Laps = 0;

  bool isInTry() const {
    return llvm::any_of(Frames, [](const Frame &Each) {
      return Each.innermostTry() != core::Instruction::Nowhere;
    });
  }
};

} // namespace confine::analysis

#endif
