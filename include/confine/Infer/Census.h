//===- Census.h - The classes of a project ----------------------*- C++ -*-===//
//
// Classes are known by the names that options use. So a template and its
// specializations are one entry, and so are namesakes in unnamed namespaces.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_INFER_CENSUS_H
#define CONFINE_INFER_CENSUS_H

#include "confine/Project/Runner.h"
#include "confine/Report/ExitCode.h"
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
};

struct Markable {
  std::string Name;
  /// The file and line.
  std::pair<std::string, unsigned> Place;
  std::set<Site> Sites;
  /// The marks that it has by attribute or option, and by attribute alone.
  std::set<lower::Mark> Marks, InSource;

  bool has(lower::Mark M) const { return Marks.count(M) != 0; }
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
  bool Allocated = false;
  bool Freed = false;
  /// The classes in its type, and those of them that it merely points to.
  NameSet Mentions, PointsTo;
  /// The classes of the new objects that it is given.
  NameSet Keeps;
};

struct FunctionFacts {
  std::string Name;
  /// Clients or subclasses can call it, or something does.
  bool Matters = false;
  bool Written = false;
  /// It has a body that is no template.
  bool Analysable = false;
};

struct ClassFacts : Markable {
  std::string Outer;
  NameSet Bases, Friends;
  std::map<std::string, FieldFacts> Fields;
  /// Its methods and friend functions, by signature.
  std::map<std::string, FunctionFacts> Functions;
  /// A private or protected member of Outer.
  bool Hidden = false;
  bool Allocated = false;
  bool Iterates = false;
  /// Has a non-public field, or a non-public base with fields.
  bool HasSecrets = false;
  bool Instantiated = false;
};

struct Census {
  std::map<std::string, ClassFacts> Classes;
  /// The name of the class for each classKey().
  std::map<std::string, std::string> Names;
  std::vector<report::Failure> Failures;

  const ClassFacts *find(const std::string &Name) const;
  /// The direct and indirect bases of a class.
  NameSet ancestors(const std::string &Name) const;
  /// Whether the class or one of its bases is marked \p M.
  bool inherits(const std::string &Name, lower::Mark M) const;
};

/// Lists the classes outside system headers. Names the jobs that do not
/// compile, and drops them. \p Also gets to see each syntax tree.
llvm::Expected<Census> takeCensus(project::Project &Files,
                                  project::FileAction Also = nullptr);

/// Takes the census and passes it to \p Use, unless no file compiles. A file
/// that does not compile overrules the exit code.
report::ExitCode
withCensus(project::Project &Files,
           llvm::function_ref<report::ExitCode(const Census &)> Use);

} // namespace confine::infer

#endif
