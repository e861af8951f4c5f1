//===- Lexer.cpp - The tokens of a .core file -----------------------------===//

#include "Lexer.h"
#include "Spelling.h"
#include "confine/Core/Format.h"

using namespace llvm;

namespace confine::core {

class TokenStream::Scanner {
public:
  Scanner(TokenStream &Out, StringRef Text)
      : Out(Out), Rest(Text), OriginFile(Out.File) {}

  void run() {
    Current.Line = Current.Column = 1;
    if (Rest.size() > MaxTextBytes)
      fail("the file is larger than the limit of " + Twine(MaxTextBytes >> 20) +
           " MiB");
    if (Rest.consume_front("\xFF\xFE") || Rest.consume_front("\xFE\xFF"))
      fail("the file is in UTF-16; save it as UTF-8");
    Rest.consume_front("\xEF\xBB\xBF");
    LineStart = Rest.data();
    do {
      skipBlanks();
      Current = Token();
      Current.Line = Line;
      Current.Column = Rest.data() - LineStart + 1;
      if (!Rest.empty() && !Out.failed())
        scan();
      Out.Tokens.push_back(Current);
    } while (Current.K != Token::End);
  }

private:
  void fail(const Twine &Cause) { Out.fail(Current, Cause); }

  void skipBlanks() {
    while (true) {
      Rest = Rest.ltrim(" \t\f");
      if (Rest.consume_front("//"))
        Rest = Rest.drop_until([](char C) { return C == '\n' || C == '\r'; });
      if (!Rest.consume_front("\r\n") && !Rest.consume_front("\n") &&
          !Rest.consume_front("\r"))
        return;
      ++Line;
      LineStart = Rest.data();
    }
  }

  void scan() {
    if (Rest.consume_front("`")) {
      Current.K = Token::Quoted;
      Current.Text = scanQuoted('`');
    } else if (Rest.consume_front("\"")) {
      Current.K = Token::String;
      Current.Text = scanQuoted('"');
    } else if (Rest.consume_front("@")) {
      scanOrigin();
    } else if (Rest[0] == '$' || isWordCharacter(Rest[0])) {
      Current.K = Rest[0] == '$'     ? Token::Temporary
                  : isDigit(Rest[0]) ? Token::Number
                                     : Token::Word;
      Current.Text = Rest.take_front(Rest.find_if_not(isWordCharacter, 1));
      Rest = Rest.drop_front(Current.Text.size());
    } else {
      scanSymbol();
    }
  }

  void scanSymbol() {
    static constexpr std::pair<StringLiteral, StringLiteral> Long[] = {
        {":=", ":="}, {"::", "::"},     {"!=", "!="},
        {"[]", "[]"}, {"\u2260", "!="}, {"\u00AC", "not"}};
    Current.K = Token::Symbol;
    for (const auto &[Written, Meant] : Long) {
      if (Rest.consume_front(Written)) {
        Current.Text = Meant;
        return;
      }
    }
    char C = Rest[0];
    if (!StringRef("(){};,.:=<+-*&?").contains(C))
      fail(isPrint(C) ? "stray '" + Twine(C) + "'"
                      : "stray byte 0x" + Twine(toHex(Rest.take_front())) +
                            (isASCII(C) ? "" : "; is the file in UTF-8?"));
    Current.Text = Rest.take_front();
    Rest = Rest.drop_front();
  }

  StringRef scanQuoted(char Quote) {
    std::string Text;
    while (!Rest.empty() && Rest[0] != '\n') {
      char C = Rest[0];
      Rest = Rest.drop_front();
      if (C == Quote)
        return StringRef(Text).copy(Out.Texts);
      if (C == '\\') {
        if (Rest.size() < 2 || !isHexDigit(Rest[0]) || !isHexDigit(Rest[1])) {
          fail("a backslash must be followed by two hexadecimal digits");
          return "";
        }
        C = static_cast<char>(hexFromNibbles(Rest[0], Rest[1]));
        Rest = Rest.drop_front(2);
      }
      Text += C;
    }
    fail("missing closing " + Twine(Quote));
    return "";
  }

  /// Reads `[LINE:]COLUMN`.
  Location scanPosition(unsigned &OnLine) {
    unsigned Column = 0;
    bool Bad = Rest.consumeInteger(10, Column);
    if (Rest.consume_front(":")) {
      OnLine = Column;
      Bad |= Rest.consumeInteger(10, Column);
    }
    if (Bad || !OnLine)
      fail("a position is written @\"FILE\":LINE:COLUMN[FIRST-LAST]");
    return Out.Table.add({OriginFile, OnLine, Column});
  }

  void scanOrigin() {
    Current.K = Token::Origin;
    Current.Text = "@";
    if (Rest.consume_front("\"")) {
      OriginFile = scanQuoted('"');
      Rest.consume_front(":");
    }
    unsigned OnLine = 0;
    Span &Where = Current.Where;
    Where.Begin = Where.End = Where.Caret = scanPosition(OnLine);
    if (Rest.consume_front("[]")) {
      Where.Begin = Where.End = 0;
    } else if (Rest.consume_front("[")) {
      Where.Begin = scanPosition(OnLine);
      if (Rest.consume_front("-"))
        Where.End = scanPosition(OnLine);
      if (!Rest.consume_front("]"))
        fail("missing ']' in a position");
    }
  }

  TokenStream &Out;
  StringRef Rest;
  /// A position that names no file is in that of the one before.
  StringRef OriginFile;
  const char *LineStart = nullptr;
  unsigned Line = 1;
  Token Current;
};

TokenStream::TokenStream(StringRef Text, StringRef File, PositionTable &Table)
    : File(File), Table(Table) {
  Scanner(*this, Text).run();
}

bool TokenStream::accept(StringRef Spelling) {
  if (!peek().is(Spelling))
    return false;
  take();
  return true;
}

void TokenStream::expect(StringRef Spelling) {
  if (!accept(Spelling))
    expected("'" + Spelling + "'");
}

void TokenStream::expected(const Twine &What) {
  if (atEnd())
    fail(peek(), "expected " + What + ", but the file ends");
  else
    fail(peek(), "expected " + What + ", found '" + peek().Text + "'");
}

Span TokenStream::locate(const Token &T) {
  Location Loc = Table.add({File, T.Line, T.Column});
  return {Loc, Loc, Loc};
}

void TokenStream::fail(const Token &At, const Twine &Cause) {
  if (!failed())
    Error = (File + ":" + Twine(At.Line) + ":" + Twine(At.Column) +
             ": error: " + Cause)
                .str();
}

} // namespace confine::core
