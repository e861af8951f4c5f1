//===- Shard.h - A part of a project, to be merged later --------*- C++ -*-===//
//
// A shard file is a SARIF log of its own files. Its property `confineShard`
// holds the translation of each file and the filter, so that merging can link
// across shards and lose nothing.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_PROJECT_SHARD_H
#define CONFINE_LIB_PROJECT_SHARD_H

#include "confine/Project/Survey.h"

namespace confine::project {

struct Shard {
  /// From 1 to Count.
  unsigned Index = 0;
  unsigned Count = 0;
  /// A digest of the list of files that was split.
  std::string Files;
};

/// Reads `I/N`, and removes the jobs of the other shards from \p Files.
llvm::Expected<Shard> takeShard(llvm::StringRef Text, Project &Files);

/// Checks the files of one shard, and puts the shard file in \p Text.
llvm::Expected<Survey> checkShard(const Shard &Part, const Project &Files,
                                  std::string &Text);

/// Reads, links and analyses shard files: all the shards of one run.
llvm::Expected<Survey> mergeShards(llvm::ArrayRef<std::string> Paths,
                                   bool FindUnused);

} // namespace confine::project

#endif
