//===- AlgorithmModel.h - Functions that write to a range -------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_ALGORITHMMODEL_H
#define CONFINE_LIB_LOWER_CODE_ALGORITHMMODEL_H

#include "CallModel.h"

namespace confine::lower {

class AlgorithmModel : CallModel {
public:
  explicit AlgorithmModel(const CallModel &Outer) : CallModel(Outer) {}

  /// `memcpy` and its kin.
  Place copyBytes();
  /// `copy`, `transform` and the like, which assign through their last
  /// iterator; `fill` and the like assign \p ThroughFirst.
  Place write(bool ThroughFirst);

private:
  void writeThrough(const Source &Out, Sources Written);
};

} // namespace confine::lower

#endif
