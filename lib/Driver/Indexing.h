//===- Indexing.h - From a syntax tree to a SourceIndex ---------*- C++ -*-===//

#ifndef CONFINE_LIB_DRIVER_INDEXING_H
#define CONFINE_LIB_DRIVER_INDEXING_H

#include "confine/Driver/Directives.h"
#include "confine/Driver/SourceIndex.h"
#include "confine/Lower/Annotations.h"

namespace confine::driver {

/// Adds the NOLINT comments outside libraries, but not what they cover.
void indexComments(const clang::SourceManager &Sources,
                   const lower::Annotations &Marks, const Directives &Said,
                   const core::Locator &Places, SourceIndex &Index);

/// Adds each `allow` outside libraries, be it an attribute or among \p Names.
void indexAllowances(const clang::ASTContext &Context,
                     const lower::Annotations &Marks,
                     const lower::MarkedNames &Names,
                     const core::Locator &Places, SourceIndex &Index);

/// Adds the fixes that a finding about a declaration of \p P could need.
void indexFixes(const clang::ASTContext &Context, const core::Program &P,
                const lower::Annotations &Marks, const core::Locator &Places,
                SourceIndex &Index);

} // namespace confine::driver

#endif
