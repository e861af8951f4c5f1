//===- Progress.h - The line that shows a run is alive ----------*- C++ -*-===//

#ifndef CONFINE_LIB_PROJECT_PROGRESS_H
#define CONFINE_LIB_PROJECT_PROGRESS_H

#include "llvm/ADT/Twine.h"
#include "llvm/Support/raw_ostream.h"

namespace confine::project {

/// Writes only to a terminal, and leaves nothing there.
class Progress {
public:
  Progress() = default;
  Progress(const Progress &) = delete;
  Progress &operator=(const Progress &) = delete;
  ~Progress() {
    if (Shown)
      llvm::errs() << ClearLine;
  }

  void show(const llvm::Twine &Text) {
    Shown = llvm::errs().is_displayed();
    if (Shown)
      llvm::errs() << (ClearLine + Text).str();
  }
  /// For the step \p Done, counted from 1, which is about \p File.
  void show(size_t Done, size_t Total, llvm::StringRef File) {
    if (Total > 1)
      show("[" + llvm::Twine(Done) + "/" + llvm::Twine(Total) + "] " +
           File.take_back(60));
  }

private:
  static constexpr const char *ClearLine = "\r\033[K";
  bool Shown = false;
};

} // namespace confine::project

#endif
