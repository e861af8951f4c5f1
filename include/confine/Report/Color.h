//===- Color.h - Whether output has colours ---------------------*- C++ -*-===//

#ifndef CONFINE_REPORT_COLOR_H
#define CONFINE_REPORT_COLOR_H

#include <cstdint>

namespace confine::report {

enum class ColorUse : uint8_t { Auto, Always, Never };

/// Holds for all that llvm::WithColor writes from now on. Auto means on a
/// terminal, unless NO_COLOR is set.
void useColor(ColorUse When);

} // namespace confine::report

#endif
