//===- MarkTable.h - The marks of each declaration --------------*- C++ -*-===//

#ifndef CONFINE_LIB_LOWER_ANNOTATIONS_MARKTABLE_H
#define CONFINE_LIB_LOWER_ANNOTATIONS_MARKTABLE_H

#include "LibraryFiles.h"
#include "confine/Lower/Marks.h"
#include "confine/Lower/NamePattern.h"
#include "clang/AST/DeclCXX.h"
#include "llvm/ADT/DenseMap.h"

namespace confine::lower {

/// One bit for each Mark.
using MarkSet = uint8_t;

template <typename... Kinds> constexpr MarkSet setOf(Kinds... Marks) {
  return ((1U << static_cast<unsigned>(Marks)) | ...);
}

/// The marks that put a class inside an island.
constexpr MarkSet IslandMarks =
    setOf(Mark::Owner, Mark::Rep, Mark::View, Mark::Module);

/// Whether \p D is the kind of declaration that \p M can stand on.
bool suits(Mark M, const clang::Decl *D);

/// The class that \p Type names or, if it is dependent, the template.
const clang::CXXRecordDecl *classOrTemplate(clang::QualType Type);

/// Works out marks on demand, from attributes and options, and remembers them.
class MarkTable {
public:
  MarkTable(const LibraryFiles &Files, const MarkedNames &Names);

  MarkSet own(const clang::Decl *D) { return lookUp(D).Marks; }
  /// The marks of \p Record and of its bases.
  MarkSet inherited(const clang::CXXRecordDecl *Record);
  /// Whether an option other than a lone `*` marks \p D.
  bool isNamed(const clang::Decl *D) { return lookUp(D).Named; }
  /// Whether the code of \p D is written in a library.
  bool isSystem(const clang::Decl *D) const;

  struct Option {
    MarkedName Given;
    NamePattern Pattern;
    /// The first declaration that got its mark from this option.
    const clang::NamedDecl *FirstMatch = nullptr;
  };
  llvm::ArrayRef<Option> options() const { return Options; }

private:
  struct Entry {
    MarkSet Marks = 0;
    bool Named = false;
  };

  Entry lookUp(const clang::Decl *D);
  MarkSet attributes(const clang::Decl *D);
  MarkSet ofBases(const clang::CXXRecordDecl *Record);
  void apply(Option &O, const clang::NamedDecl *D, Entry &Result);

  const LibraryFiles &Files;
  /// The patterns of Options point into this.
  const MarkedNames Names;
  std::vector<Option> Options;
  llvm::DenseMap<const clang::Decl *, Entry> Own;
  llvm::DenseMap<const clang::Decl *, MarkSet> FromBases;
};

} // namespace confine::lower

#endif
