//===- Construction.h - The constructors of library classes -----*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_CODE_CONSTRUCTION_H
#define CONFINE_LIB_LOWER_CODE_CONSTRUCTION_H

#include "Emitter.h"

namespace confine::lower {

/// Emits what the library's constructor for \p Into does with \p Arguments.
void lowerLibraryConstruction(const Place &Into, Sources Arguments,
                              const Emitter &Out);

/// Puts a \p T that is made from \p Arguments into the `any` \p Into.
void constructAnyOf(const Place &Into, clang::QualType T, Sources Arguments,
                    const Emitter &Out);

/// Whether the library class \p Name is a smart pointer that can have one.
bool hasDeleter(llvm::StringRef Name);
/// Lets the smart pointer \p Handle lead to what \p Deleter refers to. Only the
/// library calls a deleter, so the deleter itself is not handed on.
void keepDeleter(const Place &Handle, const Source &Deleter, Objects &Store);

/// Makes every iterator in the match result \p Into point into \p Text.
void aimMatches(const Place &Into, Ref Text, Objects &Store);

} // namespace confine::lower

#endif
