//===- Check.h - Checking a project, whole or in shards ---------*- C++ -*-===//

#ifndef CONFINE_PROJECT_CHECK_H
#define CONFINE_PROJECT_CHECK_H

#include "confine/Project/Publisher.h"

namespace confine::project {

/// Reports the findings of \p Files, and under `dump-core` prints the program.
report::ExitCode check(const Project &Files, const OutputOptions &Output);

/// Makes every class of \p Asked an owner. Unless it gives a risk, only the
/// findings of high risk are shown, among them races on elements.
void prepareAudit(Request &Asked, OutputOptions &Output);

/// Writes the shard file for the part \p Which, given as `I/N`.
report::ExitCode writeShard(llvm::StringRef Which, Project Files,
                            const OutputOptions &Output);

/// Reports the findings of the run that the shard files \p Paths make up.
report::ExitCode merge(llvm::ArrayRef<std::string> Paths,
                       const OutputOptions &Output);

} // namespace confine::project

#endif
