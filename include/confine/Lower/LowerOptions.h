//===- LowerOptions.h - What the caller can ask of Lower --------*- C++ -*-===//

#ifndef CONFINE_LOWER_LOWEROPTIONS_H
#define CONFINE_LOWER_LOWEROPTIONS_H

namespace confine::lower {

struct LowerOptions {
  /// Give classes, functions and globals names that are unique and the same in
  /// every file. Printing and linking need them; they cost time.
  bool UniqueNames = false;
  /// Also translate the functions that this file defines for other files.
  bool ExportDefinitions = false;
  /// Also translate the clients of owners, and the classes that may be views.
  bool Audit = false;
};

} // namespace confine::lower

#endif
