//===- Reader.cpp - Names, types and positions ----------------------------===//

#include "Reader.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;

namespace confine::core {

bool Reader::isTypeWord(const Token &T) {
  return T.K == Token::Word &&
         (T.Text == "readonly" || T.Text == "owned" || T.Text == "iterating" ||
          is_contained(TypeWords, T.Text));
}

const Token &Reader::name() {
  if (!isName(In.peek()))
    In.expected("a name");
  return In.take();
}

StringRef Reader::string() {
  if (In.peek().K != Token::String)
    In.expected("a string");
  return P.save(In.take().Text);
}

const Class *Reader::className() {
  const Token &Name = name();
  if (const Class *C = Classes.lookup(Name.Text))
    return C;
  In.fail(Name, "unknown class '" + Name.Text + "'");
  return P.object();
}

Type Reader::type() {
  Type T;
  T.ReadOnly = In.accept("readonly");
  T.Owned = In.accept("owned");
  T.Iterating = In.accept("iterating");
  const auto *Word =
      find_if(TypeWords, [&](StringRef W) { return In.accept(W); });
  T.K = static_cast<Type::Kind>(Word - TypeWords);
  if (T.K == Type::Object) {
    if (!isName(In.peek()))
      In.expected("a type");
    T.Of = className();
  }
  while (In.accept("*"))
    if (++T.Indirection == 0)
      In.fail(In.peek(), "a type has more than 255 '*'");
  return T;
}

const Function *Reader::functionName() {
  const Class *Parent = nullptr;
  if (In.peek(1).is("::"))
    Parent = className();
  In.accept("::");
  const Token &Name = name();
  const Function *F = Parent ? Functions.find(Parent, Name.Text)
                             : Functions.declared(nullptr, Name.Text);
  if (!F && Parent)
    In.fail(Name,
            "class '" + Parent->Name + "' has no method '" + Name.Text + "'");
  if (!F)
    In.fail(Name, "unknown function '" + Name.Text + "'");
  return F;
}

Span Reader::origin(const Token &Fallback) {
  if (In.peek().K == Token::Origin)
    return In.take().Where;
  return Located ? Span() : In.locate(Fallback);
}

void Reader::details(Declaration &D, const Token &Name) {
  if (Name.K == Token::Temporary)
    D.Name = "";
  if (In.accept("as")) {
    D.Display = string();
    if (D.Display.empty())
      D.Name = "";
  }
  D.At = origin(Name);
}

} // namespace confine::core
