//===- Examination.h - All that the analysis concludes ----------*- C++ -*-===//

#ifndef CONFINE_ANALYSIS_EXAMINATION_H
#define CONFINE_ANALYSIS_EXAMINATION_H

#include "confine/Analysis/Finding.h"
#include <optional>

namespace confine::analysis {

/// Whose an object is, and why. Of several, the last is the most worth telling.
enum class Ground : uint8_t {
  // A client's.
  Borrowed, ///< The island does not allocate it, release it or aim there.
  MarkedClient,
  PublicField,
  Allowed,
  // Rep.
  NonPublicField,
  Aimed,
  AimedOrBorrowed,
  RepClass,
  Marked,
  ReleasedSometimes,
  Released,
  // Unknown.
  UnseenStores,
  FromUnknown,
  Unreleased, ///< The island allocates it, and is not seen to release it.
};

inline bool isRep(Ground G) {
  return G >= Ground::NonPublicField && G <= Ground::Released;
}

struct FieldVerdict {
  const core::Field *Of;
  /// Of the member, with all that it contains or solely owns.
  Ground Itself;
  /// Of what it, or a plain pointer in it, points to.
  std::optional<Ground> Target;
};

/// A place where rep is proved to change hands.
struct Transfer {
  const core::Function *In;
  core::Span At;
};

struct Examination {
  /// As checkSafety() gives them.
  std::vector<Finding> Findings;
  /// The fields of each owner. Only the flow rules give these and Transfers.
  std::vector<FieldVerdict> Fields;
  std::vector<Transfer> Transfers;
};

} // namespace confine::analysis

#endif
