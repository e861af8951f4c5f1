//===- HeaderHome.h - Where a project finds the annotation macros -*- C++
//-*-===//

#ifndef CONFINE_TOOL_HEADERHOME_H
#define CONFINE_TOOL_HEADERHOME_H

#include "Edits.h"
#include "Project.h"

namespace confine::tool {

/// Where <confine/annotations.h> is, or is going to be, for a project.
class HeaderHome {
public:
  /// Unless the commands of \p Files find the header already, a copy is added
  /// to \p Changes: in an include folder of the project that they all search,
  /// or else in the folder that holds all of \p Users.
  HeaderHome(const Project &Files, llvm::ArrayRef<std::string> Users,
             Edits &Changes);

  /// The `#include` line for \p File, without its ending.
  std::string directive(const std::string &File) const;

private:
  /// Empty if the header is on the include path.
  std::string Folder;
};

inline constexpr llvm::StringLiteral HeaderName = "confine/annotations.h";

} // namespace confine::tool

#endif
