//===- Messages.h - The wording of checks and findings ----------*- C++ -*-===//

#ifndef CONFINE_REPORT_MESSAGES_H
#define CONFINE_REPORT_MESSAGES_H

#include "confine/Analysis/Finding.h"

namespace confine::report {

/// The name without its `confine-` prefix.
llvm::StringRef checkName(analysis::Check Kind);
/// One sentence on what the check reports.
llvm::StringRef checkSummary(analysis::Check Kind);
bool isOnByDefault(analysis::Check Kind);

constexpr analysis::Risk AllRisks[] = {
    analysis::Risk::High, analysis::Risk::Medium, analysis::Risk::Low};
llvm::StringRef riskName(analysis::Risk Harm);

std::string message(const analysis::Finding &F);
std::string message(const analysis::Note &N);

} // namespace confine::report

#endif
