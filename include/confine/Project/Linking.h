//===- Linking.h - The programs of a project --------------------*- C++ -*-===//

#ifndef CONFINE_PROJECT_LINKING_H
#define CONFINE_PROJECT_LINKING_H

#include "confine/Analysis/Safety.h"
#include "confine/Core/Link.h"
#include <map>

namespace confine::project {

struct LinkedProgram {
  std::unique_ptr<core::Program> Program;
  analysis::Rules Rules;
};

/// Makes one program of all files that have the same options.
class Linking {
public:
  /// \p Key is the Options::analysisKey() of the file.
  void add(const core::Program &P, const std::string &Key,
           analysis::Rules Rules);
  /// A program that calls a function which only a file with other options
  /// defines gets a copy of it.
  std::vector<LinkedProgram> finish();

private:
  struct Group {
    core::Linker Files;
    analysis::Rules Rules = analysis::Rules::Flow;
  };
  std::map<std::string, Group> Groups;
};

} // namespace confine::project

#endif
