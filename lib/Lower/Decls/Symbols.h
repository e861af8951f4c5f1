//===- Symbols.h - The declarations of the calculus for C++'s ---*- C++ -*-===//
//
// Declarations are made on first use and bodies only on request, so the cost
// follows what island code reaches, not what the file includes.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_LOWER_DECLS_SYMBOLS_H
#define CONFINE_LIB_LOWER_DECLS_SYMBOLS_H

#include "Copying.h"
#include "Destructors.h"
#include "FreedFields.h"
#include "Islands.h"
#include "ItemHooks.h"
#include "MemoryRoles.h"
#include "Names.h"
#include "Overriders.h"
#include "Spans.h"
#include "confine/Lower/LowerOptions.h"

namespace confine::lower {

class Symbols {
public:
  Symbols(clang::ASTContext &Context, const Annotations &Marks,
          const LowerOptions &Options, core::Program &P);

  /// The type of a variable or slot that holds a \p T.
  core::Type valueType(clang::QualType T);
  /// The type of the address of a \p T.
  core::Type addressType(clang::QualType T);

  core::Class *classOf(const clang::CXXRecordDecl *Class);
  /// Makes a class that has no C++ counterpart.
  core::Class *modelClass(llvm::StringRef Kind, clang::QualType Of);
  /// The class of all that can be called with \p Signature. Its only method is
  /// the call.
  const core::Class *callableClass(clang::QualType Signature);
  /// Adds the call method to a subclass of callableClass(\p Signature).
  core::Function *addCallMethod(core::Class *C, clang::QualType Signature);

  const core::Field *field(const clang::FieldDecl *Field);
  /// The field for a part of a tuple or variant.
  const core::Field *part(const Shape &Whole, unsigned Position);
  /// The field that stands for \p Base if that is a container, a handle or a
  /// string of the library; otherwise null.
  const core::Field *basePart(const clang::CXXRecordDecl *Class,
                              const clang::CXXBaseSpecifier &Base);
  core::Field *addField(core::Class *C, llvm::StringRef Name,
                        clang::QualType T);
  /// The mode of \p Field, which is a raw pointer.
  core::Field::Mode pointerMode(const clang::FieldDecl *Field);
  const core::Variable *global(const clang::VarDecl *Var);
  /// A global that stands for the object which \p Accessor returns.
  const core::Variable *singleton(const clang::FunctionDecl *Accessor);

  /// Declares \p Function without asking for its body.
  core::Function *declare(const clang::FunctionDecl *Function);
  /// Declares \p Function and has its body translated.
  core::Function *require(const clang::FunctionDecl *Function);
  bool isDeclared(const clang::FunctionDecl *Function) const {
    return Functions.count(Function->getCanonicalDecl());
  }
  /// Adds a public method without parameters that the source does not have.
  core::Function *addMethod(const clang::CXXRecordDecl *Class,
                            llvm::StringRef Name);
  /// Declares the memberwise copy or move of \p Class.
  core::Function *addCopier(const clang::CXXRecordDecl *Class, Copying How);
  /// The field in which a container's buffer keeps the arena that it came from.
  const core::Field *arenaField();
  /// The field in which \p C, a user's stream buffer, keeps the pointers to its
  /// characters. Null if \p C is null or has no such base.
  const core::Field *areaField(const core::Class *C);
  /// A function without a body that stands for \p Name of the library.
  const core::Function *keeper(llvm::StringRef Name);
  /// Whether \p Function is the call operator of a functor that is handed to an
  /// island's template.
  bool isClientCallback(const clang::FunctionDecl *Function) const;
  /// Client code with the parameters of \p Functor, which is a signal or a
  /// functor that another island wrote.
  const core::Function *addStandIn(const core::Function &Functor,
                                   llvm::StringRef Name);
  /// Gives \p F the access that the code around \p D has.
  void place(core::Function &F, const clang::Decl *D);

  /// The next function whose body is wanted, or null.
  const clang::FunctionDecl *nextBody();
  /// Declares the fields of \p Class and, if there are rep classes to be found,
  /// of what they lead to.
  void declareFields(const clang::CXXRecordDecl *Class);
  bool hasRepClasses() const { return HasRepClasses; }

  clang::ASTContext &Context;
  const Annotations &Marks;
  const LowerOptions &Options;
  core::Program &P;
  Shapes Types;
  Islands Inside;
  SideEffects Effects;
  MemoryRoles Roles;
  FreedFields Freed;
  Destructors Destroying;
  ItemHooks Hooks;
  Overriders Virtuals;
  Names Naming;
  /// The functions that the models make, by what they are made for.
  llvm::DenseMap<std::pair<const void *, const void *>, core::Function *>
      Adapters;
  llvm::DenseMap<std::pair<const void *, unsigned>, core::Function *> Copiers;

private:
  core::Field::Mode modeOf(const clang::FieldDecl *Field);

  bool HasRepClasses = false;

  const core::Field *Arena = nullptr;
  llvm::DenseMap<const core::Class *, core::Field *> Areas;
  llvm::DenseMap<const void *, core::Class *> Classes;
  llvm::DenseMap<std::pair<const void *, unsigned>, core::Field *> Fields;
  llvm::DenseMap<const clang::Decl *, core::Function *> Functions;
  llvm::DenseMap<const clang::Decl *, core::Variable *> Globals;
  llvm::StringMap<core::Function *> Keepers;
  llvm::DenseSet<const clang::Decl *> Required;
  llvm::DenseSet<const clang::Decl *> WithFields;
  std::vector<const clang::FunctionDecl *> Pending;
  std::vector<const clang::CXXRecordDecl *> PendingFields;
};

core::Access accessOf(clang::AccessSpecifier Access);

} // namespace confine::lower

#endif
