//===- HeaderHome.h - Where the annotation macros are -----------*- C++ -*-===//

#ifndef CONFINE_LIB_INFER_HEADERHOME_H
#define CONFINE_LIB_INFER_HEADERHOME_H

#include "Edits.h"
#include "confine/Project/Project.h"

namespace confine::infer {

/// Where <confine/annotations.h> is, or is going to be, for a project.
class HeaderHome {
public:
  /// Unless the commands of \p Files find the header already, a copy is added
  /// to \p Changes: in an include folder of the project that they all search,
  /// or else in the folder that holds all of \p Users.
  HeaderHome(const project::Project &Files, llvm::ArrayRef<std::string> Users,
             Edits &Changes);

  /// The `#include` line for \p File, without its ending.
  std::string directive(const std::string &File) const;

private:
  /// Empty if the header is on the include path.
  std::string Folder;
};

inline constexpr llvm::StringLiteral HeaderName = "confine/annotations.h";

} // namespace confine::infer

#endif
