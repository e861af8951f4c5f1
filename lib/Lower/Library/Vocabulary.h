//===- Vocabulary.h - What the words in a name suggest ----------*- C++ -*-===//
//
// `SSL_free(SSL *)` and `SSL_clear(SSL *)` have the same parameters. Where a
// signature allows several models, the words in the name choose among them.
//
//===----------------------------------------------------------------------===//

#ifndef CONFINE_LIB_LOWER_LIBRARY_VOCABULARY_H
#define CONFINE_LIB_LOWER_LIBRARY_VOCABULARY_H

#include "clang/AST/Decl.h"

namespace confine::lower {

enum class Sense : uint8_t {
  Makes, ///< Its result is new, or is given up by its object.
  Releases,
  Keeps,    ///< It holds on to an argument.
  Defers,   ///< It runs a callable after it has returned.
  Gets,     ///< It looks something up.
  Lists,    ///< It puts in or takes out an item.
  Constant, ///< Its result is static.
  Outward,  ///< Its result is what its object belongs to.
  Singleton,
  Adopts, ///< It becomes the owner of an argument.
  Shares, ///< Its copies refer to one object.
};

/// Whether a word in the name of \p D has the sense \p Wanted.
bool suggests(const clang::NamedDecl *D, Sense Wanted);

} // namespace confine::lower

#endif
