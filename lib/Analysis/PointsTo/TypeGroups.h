//===- TypeGroups.h - Classes that lead to each other -----------*- C++ -*-===//
//
// `List -> Node -> Node` has one recursive group, {Node}. A tree whose nodes
// point at their document, and the document at its root, has one of two
// classes. Only within such a group can a path of fields go on for ever.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_POINTSTO_TYPEGROUPS_H
#define CONFINE_LIB_ANALYSIS_POINTSTO_TYPEGROUPS_H

#include "confine/Core/Program.h"
#include "llvm/ADT/DenseMap.h"

namespace confine::analysis {

class TypeGroups {
public:
  explicit TypeGroups(const core::Program &P);

  /// The same class for all that are in one group with \p C.
  const core::Class *of(const core::Class *C) const {
    const core::Class *Leader = Leaders.lookup(C);
    return Leader ? Leader : C;
  }

private:
  llvm::DenseMap<const core::Class *, const core::Class *> Leaders;
};

} // namespace confine::analysis

#endif
