//===- Format.h - The version and limits of the text format -----*- C++ -*-===//

#ifndef CONFINE_CORE_FORMAT_H
#define CONFINE_CORE_FORMAT_H

#include <cstddef>
#include <cstdint>

namespace confine::core {

constexpr unsigned FormatVersion = 1;
constexpr size_t MaxTextBytes = size_t(64) << 20;
/// How deep commands and expressions may nest.
constexpr unsigned MaxNesting = 2500;
/// How many bases a class, or overridden methods a method, may have in all.
/// One that is reached along two paths counts twice.
constexpr unsigned MaxAncestors = 1000;

enum class Positions : uint8_t { Omit, Keep };

} // namespace confine::core

#endif
