//===- Roles.h - Who is inside which island ---------------------*- C++ -*-===//
//
// The paper fixes one owner class and one rep class. A real program has many,
// and code that is inside one island is a client of the others. Roles answers
// these questions from the declarations alone.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_ANALYSIS_POINTSTO_ROLES_H
#define CONFINE_LIB_ANALYSIS_POINTSTO_ROLES_H

#include "confine/Core/Program.h"
#include "confine/annotations.h"
#include "llvm/ADT/DenseMap.h"

#include "llvm/ADT/SmallPtrSet.h"

namespace confine::analysis {

/// The owner classes whose islands a function is inside.
struct Home {
  llvm::SmallVector<const core::Class *, 2> Owners;
  /// Island code that is not tied to any particular owner class.
  bool Anywhere = false;

  bool empty() const { return Owners.empty() && !Anywhere; }
  bool covers(const core::Class *Owner) const;
  bool overlaps(const Home &Other) const;
};

class CONF_OWNER Roles {
public:
  explicit Roles(const core::Program &P);

  /// Empty for client code and for helpers.
  Home home(const core::Function &F) const;
  /// Whether clients can call \p F, given that they hold an object of its
  /// class.
  bool isCallableByClients(const core::Function &F) const;
  /// Whether \p F is island code that any client can call.
  bool isInterface(const core::Function &F) const;

  /// Whether \p C is a rep class of the owners in \p H.
  bool isRepOf(const core::Class *C, const Home &H) const;
  /// Whether \p Rep is held by an owner class that \p Subclass is derived from.
  bool isHeldAbove(const core::Class *Rep, const core::Class *Subclass) const;
  /// The owner classes whose fields, signatures or code name \p Rep.
  llvm::ArrayRef<const core::Class *> holders(const core::Class *Rep) const;
  /// A rep class that a client can reach from an object of class \p C: \p C
  /// itself, or what its fields hold or, unless \p EmbeddedOnly, point to.
  const core::Class *exposedRep(const core::Class *C, const Home &H,
                                bool EmbeddedOnly) const;
  /// Whether \p C is not a rep class itself, but a base of one.
  bool isBaseOfRep(const core::Class *C) const { return RepBases.count(C); }

  /// Whether \p C is not an owner itself, but a base of one.
  bool isBaseOfOwner(const core::Class *C) const { return OwnerBases.count(C); }

  /// The methods that override \p Method, directly or not.
  llvm::ArrayRef<const core::Function *>
  overriders(const core::Function *Method) const;

private:
  void findHeldReps(const core::Class *Owner);

  /// Keyed by the class that carries the rep mark.
  llvm::DenseMap<const core::Class *, llvm::SmallVector<const core::Class *, 1>>
      Holders;
  llvm::DenseMap<const core::Function *,
                 llvm::SmallVector<const core::Function *, 2>>
      Overriders;
  /// For a marked rep class and an owner class: true if that is a holder, false
  /// if only a subclass of it is.
  llvm::DenseMap<std::pair<const core::Class *, const core::Class *>, bool>
      Holds;
  llvm::SmallPtrSet<const core::Class *, 8> RepBases;
  llvm::SmallPtrSet<const core::Class *, 8> OwnerBases;
  bool HasRepClasses = false;
};

/// Whether \p F is shielded from clients as part of an owner or a view.
bool isShielded(const core::Field &F);

} // namespace confine::analysis

#endif
