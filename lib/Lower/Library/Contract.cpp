//===- Contract.cpp - What a function is said to do -----------------------===//

#include "confine/Lower/Contract.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringSwitch.h"

using namespace llvm;

namespace confine::lower {

using Operand = Contract::Operand;

std::optional<Contract::Kind> Contract::kindOf(StringRef Key) {
  return StringSwitch<std::optional<Kind>>(Key)
      .Case("allocates", Allocates)
      .Case("releases", Releases)
      .Case("keeps", Keeps)
      .Case("points-into", PointsInto)
      .Case("static", Static)
      .Case("borrows", Borrows)
      .Case("locks", Locks)
      .Case("unlocks", Unlocks)
      .Case("invalidates", Invalidates)
      .Default(std::nullopt);
}

static std::optional<Operand> parseOperand(StringRef Word) {
  Operand Found;
  Found.IsBehind = Word.consume_front("*");
  Found.K = Word == "this"     ? Operand::This
            : Word == "result" ? Operand::Result
                               : Operand::Argument;
  if (Found.K != Operand::Argument)
    return Found.IsBehind ? std::nullopt : std::optional(Found);
  if (Word.getAsInteger(10, Found.Position) || Found.Position-- == 0)
    return std::nullopt;
  return Found;
}

/// What may follow the name in a contract of kind \p K.
static StringRef formsOf(Contract::Kind K) {
  switch (K) {
  case Contract::Keeps:
    return "the number of an argument and where it is kept, as in 'f(2)', "
           "'f(*2 in 1)' or 'f(2 in result)'";
  case Contract::PointsInto:
    return "the number of an argument, as in 'f(2)' or, for an out-parameter, "
           "'f(3 in 2)'";
  case Contract::Static:
  case Contract::Borrows:
    return "a name alone";
  default:
    return "the number of an argument, counted from one, as in 'f(2)'";
  }
}

static bool isMeaningful(const Contract &C) {
  if (C.K == Contract::Static || C.K == Contract::Borrows ||
      C.What.K == Operand::Result)
    return false;
  if (C.Where.K == Operand::Omitted || C.K == Contract::Keeps)
    return true;
  return C.K == Contract::PointsInto && C.What.K == Operand::Argument &&
         !C.What.IsBehind;
}

Expected<Contract> Contract::parse(Kind K, StringRef Text) {
  auto [Name, Inside] = Text.rsplit('(');
  // The parentheses of `operator()` belong to its name.
  if (!Text.contains('(') || (Inside == ")" && Name.take_back(8) == "operator"))
    return Contract{K, Text.str(), {}, {}};
  SmallVector<StringRef, 3> Words;
  if (Inside.consume_back(")"))
    SplitString(Inside, Words);
  std::optional<Operand> What, Where;
  if (Words.size() == 1 || (Words.size() == 3 && Words[1] == "in")) {
    What = parseOperand(Words.front());
    Where = Words.size() == 1 ? Operand() : parseOperand(Words.back());
  }
  if (Name = Name.rtrim(); What && Where && !Name.empty())
    if (Contract Stated{K, Name.str(), *What, *Where}; isMeaningful(Stated))
      return Stated;
  return createStringError(inconvertibleErrorCode(),
                           "'" + Text + "': expected " + formsOf(K));
}

std::string Contract::key() const {
  std::string Key = utostr(K) + ":" + Function;
  for (const Operand &Each : {What, Where})
    Key += (Each.IsBehind ? ":*" : ":") + utostr(Each.K) + "." +
           utostr(Each.Position);
  return Key;
}

} // namespace confine::lower
