//===- CrossFile.h - Calls from one file into another -----------*- C++ -*-===//

#ifndef CONFINE_TOOL_CROSSFILE_H
#define CONFINE_TOOL_CROSSFILE_H

#include "Survey.h"

namespace confine::tool {

/// Checks once more the files whose islands call a function that another file
/// defines, now with that definition linked in, and revises their findings.
void linkFiles(Survey &Results, unsigned Threads);

} // namespace confine::tool

#endif
