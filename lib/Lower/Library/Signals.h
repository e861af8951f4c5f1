//===- Signals.h - Methods that call whoever has connected ------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_LIBRARY_SIGNALS_H
#define CONFINE_LIB_LOWER_LIBRARY_SIGNALS_H

#include "clang/AST/DeclCXX.h"

namespace confine::lower {

/// Whether \p Method is declared in a `signals:` section of Qt.
bool isSignal(const clang::CXXMethodDecl *Method);

} // namespace confine::lower

#endif
