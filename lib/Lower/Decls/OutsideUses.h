//===- OutsideUses.h - Code outside the islands that matters ----*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_DECLS_OUTSIDEUSES_H
#define CONFINE_LIB_LOWER_DECLS_OUTSIDEUSES_H

#include "Symbols.h"

namespace confine::lower {

/// The functions and global variables that make an object of a rep class or
/// call a module function and, if the options ask for them, the functions that
/// other files can call.
std::vector<const clang::Decl *> findOutsideUses(Symbols &Table);

} // namespace confine::lower

#endif
