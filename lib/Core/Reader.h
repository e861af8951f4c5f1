//===- Reader.h - What declarations and bodies are parsed with --*- C++ -*-===//

#ifndef CONFINE_CORE_READER_H
#define CONFINE_CORE_READER_H

#include "Lexer.h"
#include "Spelling.h"
#include "llvm/ADT/StringMap.h"

namespace confine::core {

/// The tokens, the names known so far, and the phrases that occur both in
/// declarations and in bodies. After an error each gives a harmless stand-in.
struct Reader {
  Reader(TokenStream &In, Program &P) : In(In), P(P) {}

  static bool isName(const Token &T) {
    return T.K == Token::Quoted || (T.K == Token::Word && !isKeyword(T.Text));
  }
  /// Whether \p T begins a type and nothing else.
  static bool isTypeWord(const Token &T);

  const Token &name();
  llvm::StringRef string();
  const Class *className();
  Type type();
  /// `Class::name`, `::name` or `name`.
  const Function *functionName();
  /// The position given here, or else that of \p Fallback.
  Span origin(const Token &Fallback);
  /// Reads `[as "display"] [@position]` for \p D, which \p Name declares.
  void details(Declaration &D, const Token &Name);

  TokenStream &In;
  Program &P;
  /// The header says that what has no `@` has no position.
  bool Located = false;
  llvm::StringMap<const Class *> Classes;
  llvm::StringMap<const Variable *> Globals;
  MemberTable<Field> Fields;
  MemberTable<Function> Functions;
};

/// Reads `{ commands }` as the body of \p F, whose parameters are written as
/// \p ParamNames.
void parseBody(Reader &R, Function &F,
               llvm::ArrayRef<const Token *> ParamNames);

} // namespace confine::core

#endif
