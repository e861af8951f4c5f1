//===- Shapes.h - What a C++ type is to the calculus ------------*- C++ -*-===//
//
// The types of libraries are classified, not analysed:
//
//   T *, T &, iterator, span, shared_ptr   one slot with a plain reference
//   unique_ptr, vector, map                one slot with an owned reference
//   optional<T>, atomic<T>, T[N]           the same as T
//   pair, tuple, variant                   an object with a field for each part
//   int, string, mutex                     an address, and nothing inside
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_LOWER_LIBRARY_SHAPES_H
#define CONFINE_LIB_LOWER_LIBRARY_SHAPES_H

#include "LibraryScope.h"
#include "TypeQueries.h"
#include "clang/AST/ASTContext.h"

namespace confine::lower {

struct Shape {
  enum Kind : uint8_t {
    Inert,
    Record,
    // The kinds below are one slot.
    Word, ///< An integer that is wide enough for an address.
    Pointer,
    Callable, ///< Target is the function type, with any receiver first.
    Sole,
    Container,
  };

  Kind K = Inert;
  /// There are many of it, or for a slot, many targets.
  bool IsArray = false;
  bool TargetIsArray = false;
  /// Moving from it empties it.
  bool Moves = false;
  /// What it refers to may be moved from.
  bool TargetMoves = false;
  /// Assigning to it adds to the container that it refers to.
  bool Inserts = false;
  /// A Record that holds one of its parts at a time.
  bool IsVariant = false;
  /// An Inert class of the library that has pointers which no model follows.
  bool HidesPointers = false;
  /// An Inert class of the library that refers to a mutex.
  bool IsLock = false;
  /// The type that an optional, atomic or array holds in place.
  clang::QualType Inner;
  /// What a slot refers to; null if that is not known.
  clang::QualType Target;
  const clang::CXXRecordDecl *Class = nullptr;
  /// The parts of a tuple or variant.
  llvm::ArrayRef<clang::QualType> Parts;
  /// The comparator, hasher, allocator or deleter of an owning slot.
  llvm::ArrayRef<clang::QualType> Policies;

  bool isSlot() const { return K >= Word; }
  bool isOwning() const { return K >= Sole; }
};

class Shapes {
public:
  Shapes(clang::ASTContext &Context, const Annotations &Marks)
      : Context(Context), Scope(Context, Marks) {}

  const Shape &of(clang::QualType T);
  /// Whether a copy of a \p T can refer to what the original refers to, or runs
  /// the user's code.
  bool shares(clang::QualType T) { return contents(T) & Shares; }
  /// Whether a \p T has any slot for a reference.
  bool hasSlots(clang::QualType T) { return contents(T) & HasSlots; }
  bool hasCallables(clang::QualType T) { return contents(T) & Calls; }
  /// Whether nothing that a \p T owns can be written through it. A constant
  /// `unique_ptr<int>` does not pass its constness on.
  bool isReadOnly(clang::QualType T);
  bool isCopyable(clang::QualType T) { return !(contents(T) & MoveOnly); }

  /// Whether \p D is modelled, and its body not read.
  bool isLibrary(const clang::Decl *D) const {
    return Scope.of(D) != Provider::User;
  }
  /// Whether that library is neither the standard one nor written in C.
  bool isThirdParty(const clang::Decl *D) const {
    return Scope.of(D) == Provider::ThirdParty;
  }
  bool isThirdParty(clang::QualType T) const;
  /// The name of \p T's class if it is a library's.
  llvm::StringRef libraryName(clang::QualType T) const;
  /// Whether the class \p T, or a base of it, has a member called \p Name.
  bool hasMember(clang::QualType T, llvm::StringRef Name) const;

private:
  enum Content : uint8_t { Shares = 1, HasSlots = 2, MoveOnly = 4, Calls = 8 };
  bool ownsWritable(clang::QualType T);
  unsigned contents(clang::QualType T);
  unsigned recordContents(const Shape &S);
  Shape classify(clang::QualType T);
  Shape classifyLibrary(const clang::CXXRecordDecl *Class);
  Shape classifyByInterface(const clang::CXXRecordDecl *Class);
  Shape classifyByMembers(const clang::CXXRecordDecl *Class,
                          llvm::ArrayRef<clang::QualType> Arguments);
  Shape owning(Shape S, llvm::ArrayRef<clang::QualType> Policies);
  Shape wrap(clang::QualType Inner, bool IsArray);
  Shape callable(clang::QualType Function, clang::QualType Receiver);
  clang::QualType memberType(const clang::CXXRecordDecl *Class,
                             llvm::StringRef Name) const;

  clang::ASTContext &Context;
  LibraryScope Scope;
  llvm::BumpPtrAllocator Arena;
  llvm::DenseMap<const clang::Type *, const Shape *> Known;
  llvm::DenseMap<const clang::Type *, uint8_t> Contents;
};

} // namespace confine::lower

#endif
