//===- Spelling.h - What the parser and the printer agree on ----*- C++ -*-===//

#ifndef CONFINE_CORE_SPELLING_H
#define CONFINE_CORE_SPELLING_H

#include "confine/Core/Program.h"
#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/StringExtras.h"

namespace confine::core {

/// A word in front of a declaration, and the value that it gives to a member.
template <typename Node> struct Modifier {
  llvm::StringLiteral Word;
  bool (*Holds)(const Node &);
  void (*Apply)(Node &);
};

llvm::ArrayRef<Modifier<Class>> classModifiers();
llvm::ArrayRef<Modifier<Field>> fieldModifiers();
llvm::ArrayRef<Modifier<Function>> functionModifiers();

/// The keyword of each kind of type but Object.
constexpr llvm::StringLiteral TypeWords[] = {"unit", "bool", "int", "nil",
                                             "any"};

/// The word for each Action.
constexpr llvm::StringLiteral ActionWords[] = {
    "release", "write",   "invalidate", "lock",  "unlock",
    "read",    "reorder", "join",       "detach"};

/// Whether \p Word is a name only in quotes.
bool isKeyword(llvm::StringRef Word);
/// Whether \p Word modifies a declaration that it begins.
bool isModifier(llvm::StringRef Word);

inline bool isWordCharacter(char C) { return llvm::isAlnum(C) || C == '_'; }

/// The fields or the functions of a program by class and name. Free functions
/// have a null class.
template <typename Member> class MemberTable {
public:
  /// False if the name is taken. \p Name must outlive the table.
  bool add(const Member *M, llvm::StringRef Name) {
    return Members.try_emplace({M->Parent, Name}, M).second;
  }

  const Member *declared(const Class *C, llvm::StringRef Name) const {
    return Members.lookup({C, Name});
  }

  /// What \p Name means on an object of class \p C, which may be null.
  const Member *find(const Class *C, llvm::StringRef Name) const {
    if (!C)
      return nullptr;
    if (const Member *Own = declared(C, Name))
      return Own;
    for (const Class *Base : C->Bases)
      if (const Member *Inherited = find(Base, Name))
        return Inherited;
    return nullptr;
  }

  /// What \p Name means in the bases of \p C: the methods that one of this name
  /// overrides, unless it says otherwise.
  llvm::SmallVector<const Member *, 0> inherited(const Class *C,
                                                 llvm::StringRef Name) const {
    llvm::SmallVector<const Member *, 0> Found;
    if (C)
      for (const Class *Base : C->Bases)
        if (const Member *M = find(Base, Name))
          Found.push_back(M);
    return Found;
  }

private:
  llvm::DenseMap<std::pair<const Class *, llvm::StringRef>, const Member *>
      Members;
};

} // namespace confine::core

#endif
