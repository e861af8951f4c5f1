//===- Cache.h - Results that outlast a run ---------------------*- C++ -*-===//
//
// An entry is one file. It holds a text, and the inputs that the text was made
// from. It is put in place by a rename and has a checksum, so runs need no lock
// and may be killed at any time.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_PROJECT_CACHE_H
#define CONFINE_LIB_PROJECT_CACHE_H

#include "Inputs.h"
#include "confine/Project/Project.h"
#include "llvm/ADT/StringSet.h"
#include "llvm/Support/MemoryBuffer.h"
#include <optional>

namespace confine::project {

class Cache {
public:
  struct Entry {
    llvm::StringRef Text;
    std::unique_ptr<llvm::MemoryBuffer> Storage;
  };

  /// Null if \p Files has no cache folder. Runs with another \p Purpose share
  /// no entry.
  static llvm::Expected<std::unique_ptr<Cache>>
  open(const Project &Files, llvm::StringRef Purpose = "");

  /// All that the translation of \p Current depends on, but for the disk.
  std::string keyOf(const Job &Current) const;
  /// The entry for \p Key, if it is whole and its inputs are unchanged.
  std::optional<Entry> find(llvm::StringRef Key);
  /// A failure only gives a warning, since the run can do without.
  void store(llvm::StringRef Key, const Inputs &Seen, llvm::StringRef Text);
  /// The inputs of all entries that were found or stored.
  Inputs inputs() const;

  /// Says how many of \p Total files were not read again, and removes the
  /// entries that have long been unused.
  void close(size_t Total);
  size_t Reused = 0;

private:
  std::string pathOf(llvm::StringRef Key) const;

  std::string Folder;
  /// Tells this build of Confine from any other.
  std::string Build;
  /// What the keys of all jobs share.
  std::string Common;
  InputChecker Disk;
  llvm::StringSet<> Used;
  bool HasForeignEntries = false;
  std::string WriteProblem;
};

} // namespace confine::project

#endif
