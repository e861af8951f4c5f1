//===- Interface.h - One version of a class, as others see it ---*- C++ -*-===//

#ifndef CONFINE_LIB_COMPARE_INTERFACE_H
#define CONFINE_LIB_COMPARE_INTERFACE_H

#include "confine/Infer/Census.h"

namespace confine::compare {

/// Something that a class declares or inherits.
struct Member {
  enum Audience : uint8_t { Clients, Subclasses, Nobody };
  Audience For = Nobody;
  std::string Name;
  /// All of its declaration that its users depend on.
  std::string Signature;
  std::string Place;
  bool IsFunction = false;
  /// Its key among the routines; empty if the compiler writes it.
  std::string Code;

  friend auto fields(Member &Of) {
    return std::tie(Of.For, Of.Name, Of.Signature, Of.Place, Of.IsFunction,
                    Of.Code);
  }
};

/// A function with a body, anywhere in the project.
struct Routine {
  std::string Name;
  std::string Place;
  /// Of the body, with macros expanded and without layout or comments.
  size_t Hash = 0;
  infer::NameSet Callees;
  /// It belongs to the class, or to one nested in it.
  bool Inside = false;
  /// It names a non-public field of the class.
  bool UsesRep = false;
  /// It names a private member of the class.
  bool UsesPrivate = false;

  friend auto fields(Routine &Of) {
    return std::tie(Of.Name, Of.Place, Of.Hash, Of.Callees, Of.Inside,
                    Of.UsesRep, Of.UsesPrivate);
  }
};

struct Interface {
  /// By what tells a member from all others: `add(int) const`.
  std::map<std::string, Member> Members;
  std::map<std::string, Routine> Routines;
  /// The names that the subclasses in these files use or override.
  infer::NameSet UsedBySubclasses;

  void merge(Interface Other);
  friend auto fields(Interface &Of) {
    return std::tie(Of.Members, Of.Routines, Of.UsedBySubclasses);
  }
};

/// Describes the class called \p Owner as one file knows it.
Interface readInterface(clang::ASTContext &Context, const project::Job &Current,
                        const std::string &Owner);

} // namespace confine::compare

#endif
