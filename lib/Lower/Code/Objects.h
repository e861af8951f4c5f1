//===- Objects.h - Places, and copies between them --------------*- C++ -*-===//
//
// The calculus has no values of class type. A C++ copy becomes one update for
// each reference inside, so the analysis sees exactly what the two share.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_LOWER_CODE_OBJECTS_H
#define CONFINE_LIB_LOWER_CODE_OBJECTS_H

#include "Builder.h"
#include "Decls/Symbols.h"

namespace confine::lower {

/// A C++ object of type Ty.
struct Place {
  enum Kind : uint8_t {
    Address,  ///< Base refers to it; if that is null, it is of no interest.
    Member,   ///< Base.Field
    Variable, ///< The slot Var.
    Value,    ///< A temporary slot that holds Base.
  };
  Kind K = Address;
  clang::QualType Ty;
  Ref Base = nullptr;
  const core::Field *Field = nullptr;
  const core::Variable *Var = nullptr;

  static Place at(Ref Address, clang::QualType Ty) {
    return {Kind::Address, Ty, Address};
  }
  static Place of(const core::Variable *Var, clang::QualType Ty) {
    return {Kind::Variable, Ty, nullptr, nullptr, Var};
  }
  bool isNowhere() const { return K != Variable && !Base; }
  Place as(clang::QualType Other) const { return {K, Other, Base, Field, Var}; }
};

class Objects {
public:
  Objects(Symbols &Table, Builder &B) : Table(Table), B(B) {}

  const Shape &shape(const Place &Of) { return Table.Types.of(Of.Ty); }
  /// The place of a temporary \p T whose translated value is \p Value.
  Place temporary(Ref Value, clang::QualType T);
  /// A new, empty \p T.
  Place create(clang::QualType T);
  /// The translated value of \p Of: its content, or the address of a record.
  Ref valueOf(const Place &Of);
  Ref address(const Place &Of);
  Ref load(const Place &From);
  void store(const Place &Into, Ref Value);
  /// \p Of, unaffected by later stores.
  Place pin(Place Of);

  /// What the slot \p From refers to.
  Place target(const Place &From);
  /// What an optional, atomic or array holds.
  Place inner(const Place &Wrapper);
  /// The slot or sub-object for \p Field; a reference is not followed.
  Place member(const Place &Object, const clang::FieldDecl *Field);
  Place base(const Place &Object, const clang::CXXBaseSpecifier &Base);
  /// The bases and fields of a record, in order.
  llvm::SmallVector<Place, 4> parts(const Place &Record);
  /// The address of whichever field of \p Record has the type \p T.
  Ref anyMember(const Place &Record, clang::QualType T);

  /// Copies or moves as C++ would, running the user's own operations.
  void copy(const Place &Into, const Place &From, Copying How);
  /// Gives \p Into the very references that \p From has, as memcpy would.
  void copyBits(const Place &Into, const Place &From);
  void swap(const Place &A, const Place &Other);
  /// Reads \p From and leaves it empty.
  Ref take(const Place &From);
  /// Empties a slot; a container gets a new buffer.
  void clear(const Place &Slot);
  void forEachSlot(const Place &Of,
                   llvm::function_ref<void(const Place &)> Visit);
  void copyParts(const Place &Into, const Place &From, Copying How);
  /// Any of the references that \p Of holds.
  Ref contents(const Place &Of);
  /// Lets each reference in \p Of be an unknown one as well.
  void addUnknown(const Place &Of, const llvm::Twine &Reason);
  /// Says so if a \p T is or holds an object whose destructor matters, since
  /// nothing will run it.
  void skipDestructor(clang::QualType T);
  /// Likewise, where the destructor of \p T itself is accounted for.
  void skipDestructorsOfParts(clang::QualType T);
  /// Whether a copy of a \p T has any effect on references.
  bool shares(clang::QualType T);

  Symbols &Table;
  Builder &B;
  /// This function has turned a pointer into an integer, so from here on wide
  /// integers are followed too.
  bool TracksWords = false;

private:
  void copyRecord(const Place &Into, const Place &From, Copying How);
  void copyContainer(const Place &Into, const Place &From, Copying How);
  void
  forEachPair(const Place &A, const Place &Other,
              llvm::function_ref<void(const Place &, const Place &)> Visit);

  /// The containers being walked. One that contains itself is followed once.
  llvm::SmallVector<const Shape *, 4> Copies;
};

/// The memberwise copy or move of the owner class \p Class.
core::Function *copier(Symbols &Table, const clang::CXXRecordDecl *Class,
                       Copying How);

} // namespace confine::lower

#endif
