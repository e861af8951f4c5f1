//===- Census.h - The classes of a project ----------------------*- C++ -*-===//
//
// Classes are known by the names that options use. So a template and its
// specializations are one entry, and so are namesakes in unnamed namespaces.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_INFER_CENSUS_H
#define CONFINE_INFER_CENSUS_H

#include "confine/Project/Runner.h"
#include <map>
#include <set>

namespace confine::infer {

using NameSet = std::set<std::string>;

/// Where the macro of an annotation can go.
struct Site {
  /// Empty if the declaration comes out of a macro.
  std::string File;
  unsigned Offset = 0;
  /// Whether the macro follows the token before Offset or leads the one at it.
  bool Follows = true;
  /// Of the file's text as it was parsed.
  size_t Hash = 0;

  bool operator<(const Site &O) const {
    return std::tie(File, Offset) < std::tie(O.File, O.Offset);
  }
  friend auto fields(Site &Of) {
    return std::tie(Of.File, Of.Offset, Of.Follows, Of.Hash);
  }
};

struct Markable {
  std::string Name;
  /// The file and line.
  std::pair<std::string, unsigned> Place;
  std::set<Site> Sites;
  /// The marks that it has by attribute or option, and by attribute alone.
  std::set<lower::Mark> Marks, InSource;

  bool has(lower::Mark M) const { return Marks.count(M) != 0; }
  friend auto fields(Markable &Of) {
    return std::tie(Of.Name, Of.Place, Of.Sites, Of.Marks, Of.InSource);
  }
};

struct FieldFacts : Markable {
  enum Kind : uint8_t {
    Scalar,
    /// An object that the class contains.
    Value,
    /// A raw or shared pointer, or a reference.
    Pointer,
    /// Another way to refer to something: a view, a weak pointer, a callback.
    Handle,
  };
  Kind K = Scalar;
  std::string Type;
  bool Public = false;
  /// Its type is a template parameter, or is made from one.
  bool IsParameter = false;
  bool HasParameter = false;
  /// The classes in its type, and those of them that it merely points to.
  NameSet Mentions, PointsTo;

  friend auto fields(FieldFacts &Of) {
    return std::tie(static_cast<Markable &>(Of), Of.K, Of.Type, Of.Public,
                    Of.IsParameter, Of.HasParameter, Of.Mentions, Of.PointsTo);
  }
};

struct ClassFacts : Markable {
  std::string Outer;
  NameSet Bases, Friends;
  std::map<std::string, FieldFacts> Fields;
  /// A private or protected member of Outer.
  bool Hidden = false;
  /// Its file is one that the option `exclude` names.
  bool Excluded = false;
  /// Has a non-public field, or a non-public base with fields.
  bool HasSecrets = false;
  bool Instantiated = false;

  friend auto fields(ClassFacts &Of) {
    return std::tie(static_cast<Markable &>(Of), Of.Outer, Of.Bases, Of.Friends,
                    Of.Fields, Of.Hidden, Of.Excluded, Of.HasSecrets,
                    Of.Instantiated);
  }
};

struct Census {
  std::map<std::string, ClassFacts> Classes;
  /// The name of the class for each classKey().
  std::map<std::string, std::string> Names;

  const ClassFacts *find(const std::string &Name) const;
  /// The direct and indirect bases of a class.
  NameSet ancestors(const std::string &Name) const;
  /// Whether the class or one of its bases is marked \p M.
  bool inherits(const std::string &Name, lower::Mark M) const;
  /// The class that the user means by \p Name, or an error with a hint. \p
  /// Where is what has been read, as in "'a.cpp' defines".
  llvm::Expected<const ClassFacts *> require(llvm::StringRef Name,
                                             const llvm::Twine &Where) const;

  void add(Census Other);
  /// Drops what was referred to, but is defined in no file of the project.
  void dropUndefined();

  friend auto fields(Census &Of) { return std::tie(Of.Classes, Of.Names); }
};

/// Lists the classes that one file has outside libraries. \p Names are the
/// marks that the user's options give.
Census takeCensus(clang::ASTContext &Context, const project::Job &Current,
                  const lower::MarkedNames &Names);

} // namespace confine::infer

#endif
