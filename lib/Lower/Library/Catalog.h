//===- Catalog.h - The built-in models of libraries -------------*- C++ -*-===//
//
// What no declaration shows is data: lists of names under keys, in the YAML
// files of the folder Models.
//
//   releases: [free, regfree(*1)]
//   standard-members:
//     swaps: [swap]
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_LOWER_LIBRARY_CATALOG_H
#define CONFINE_LIB_LOWER_LIBRARY_CATALOG_H

#include "llvm/ADT/ArrayRef.h"
#include "llvm/ADT/SmallVector.h"
#include "llvm/ADT/StringMap.h"

namespace confine::lower {

class Catalog {
public:
  struct Entry {
    /// Empty for the keys that are options too.
    llvm::StringRef Section;
    llvm::StringRef Key;
    /// The name, and what follows it in parentheses.
    llvm::StringRef Text;
  };

  /// The files in Models, which are read on first use.
  static const Catalog &builtIn();

  /// By the last part of a qualified name.
  llvm::ArrayRef<Entry> find(llvm::StringRef Name) const;
  /// The first key of \p Section that lists \p Name, or nothing.
  llvm::StringRef keyOf(llvm::StringRef Section, llvm::StringRef Name) const;
  bool lists(llvm::StringRef Section, llvm::StringRef Key,
             llvm::StringRef Name) const;

  /// Every name that some key lists.
  auto names() const { return Entries.keys(); }

private:
  explicit Catalog(llvm::StringRef Yaml);

  llvm::StringMap<llvm::SmallVector<Entry, 1>> Entries;
};

} // namespace confine::lower

#endif
