//===- Marks.h - The annotations that a user can give -----------*- C++ -*-===//

#ifndef CONFINE_LOWER_MARKS_H
#define CONFINE_LOWER_MARKS_H

#include <cstdint>
#include <string>
#include <vector>

namespace confine::lower {

enum class Mark : uint8_t { Owner, Rep, Client, Module, View, Allow };

/// A mark given by option: `owner=ns::List*`.
struct MarkedName {
  Mark Kind;
  std::string Pattern;
};
using MarkedNames = std::vector<MarkedName>;

} // namespace confine::lower

#endif
