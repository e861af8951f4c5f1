//===- Marks.h - The annotations that a user can give -----------*- C++ -*-===//

#ifndef CONFINE_LOWER_MARKS_H
#define CONFINE_LOWER_MARKS_H

#include <cstdint>
#include <string>
#include <vector>

namespace confine::lower {

enum class Mark : uint8_t { Owner, Rep, Client, Module, View, Allow };
inline constexpr Mark AllMarks[] = {Mark::Owner,  Mark::Rep,  Mark::Client,
                                    Mark::Module, Mark::View, Mark::Allow};

/// The name of the attribute and of the option: "owner".
inline const char *markName(Mark M) {
  constexpr const char *Names[] = {"owner",  "rep",  "client",
                                   "module", "view", "allow"};
  return Names[static_cast<unsigned>(M)];
}

/// A mark given by option: `owner=ns::List*`.
struct MarkedName {
  Mark Kind;
  std::string Pattern;
};
using MarkedNames = std::vector<MarkedName>;

} // namespace confine::lower

#endif
