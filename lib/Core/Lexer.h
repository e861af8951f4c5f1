//===- Lexer.h - The tokens of a .core file ---------------------*- C++ -*-===//

#ifndef CONFINE_CORE_LEXER_H
#define CONFINE_CORE_LEXER_H

#include "confine/Core/PositionTable.h"
#include "llvm/ADT/Twine.h"
#include "llvm/Support/Allocator.h"
#include <string>

namespace confine::core {

struct Token {
  enum Kind : uint8_t {
    Word,      ///< An identifier or a keyword.
    Quoted,    ///< A name in backquotes.
    Temporary, ///< `$1`
    String,
    Number,
    Symbol,
    Origin, ///< `@12:3`, the position in Where.
    End,
  };
  Kind K = End;
  unsigned Line = 0;
  unsigned Column = 0;
  Span Where;
  /// Without quotes and escapes.
  llvm::StringRef Text;

  bool is(llvm::StringRef Spelling) const {
    return (K == Word || K == Symbol) && Text == Spelling;
  }
};

/// A cursor over all the tokens of a text. It keeps the first error and from
/// then on stands at the end, so that every loop of the parser stops.
class TokenStream {
public:
  TokenStream(llvm::StringRef Text, llvm::StringRef File, PositionTable &Table);

  const Token &peek(size_t Ahead = 0) const {
    return failed() || Next + Ahead >= Tokens.size() ? Tokens.back()
                                                     : Tokens[Next + Ahead];
  }
  const Token &take() {
    const Token &Taken = peek();
    ++Next;
    return Taken;
  }
  bool atEnd() const { return peek().K == Token::End; }
  bool accept(llvm::StringRef Spelling);
  void expect(llvm::StringRef Spelling);
  /// Reports that the next token is not \p What.
  void expected(const llvm::Twine &What);

  size_t tell() const { return Next; }
  void seek(size_t To) { Next = To; }
  Span locate(const Token &T);

  void fail(const Token &At, const llvm::Twine &Cause);
  bool failed() const { return !Error.empty(); }
  const std::string &error() const { return Error; }

private:
  class Scanner;

  llvm::StringRef File;
  PositionTable &Table;
  llvm::BumpPtrAllocator Texts;
  std::vector<Token> Tokens;
  size_t Next = 0;
  std::string Error;
};

} // namespace confine::core

#endif
