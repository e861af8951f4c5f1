//===- Notation.cpp - How names and types are written ---------------------===//

#include "confine/Core/Notation.h"
#include "Spelling.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/StringExtras.h"

using namespace llvm;

namespace confine::core {

void writeQuoted(raw_ostream &OS, StringRef Text, char Quote) {
  OS << Quote;
  for (unsigned char C : Text) {
    if (C == static_cast<unsigned char>(Quote) || C == '\\' || C < ' ' ||
        C == 0x7F)
      OS << '\\' << hexdigit(C >> 4) << hexdigit(C & 15);
    else
      OS << C;
  }
  OS << Quote;
}

std::string quoteName(StringRef Name) {
  if (!Name.empty() && all_of(Name, isWordCharacter) && !isDigit(Name[0]) &&
      !isKeyword(Name) && !isModifier(Name))
    return Name.str();
  std::string Text;
  raw_string_ostream OS(Text);
  writeQuoted(OS, Name, '`');
  return OS.str();
}

void writeType(raw_ostream &OS, Type T, function_ref<void()> WriteClass) {
  OS << (T.ReadOnly ? "readonly " : "") << (T.Owned ? "owned " : "")
     << (T.Iterating ? "iterating " : "");
  if (T.K == Type::Object)
    WriteClass();
  else
    OS << TypeWords[T.K];
  OS << std::string(T.Indirection, '*');
}

std::string describe(Type T) {
  std::string Text;
  raw_string_ostream OS(Text);
  writeType(OS, T, [&] { OS << T.Of->display(); });
  return OS.str();
}

std::string describe(const Function &F) {
  if (!F.Parent || F.display().contains("::"))
    return F.display().str();
  return (F.Parent->display() + "::" + F.display()).str();
}

} // namespace confine::core
