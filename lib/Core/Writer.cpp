//===- Writer.cpp - Names, types and positions ----------------------------===//

#include "Writer.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/StringSet.h"

using namespace llvm;

namespace confine::core {

Writer::Writer(const Program &P, raw_ostream &OS, Positions Where)
    : OS(OS),
      Locations(Where == Positions::Keep ? P.Locations.get() : nullptr) {
  auto NameClass = [&](const Class *C) {
    choose(C, [&](StringRef N) { return Classes.try_emplace(N, C).second; });
    for (const Field *F : C->Fields)
      choose(F, [&](StringRef N) { return Fields.add(F, N); });
  };
  NameClass(P.object());
  for_each(P.classes(), NameClass);
  for (const Function *F : P.functions()) {
    if (F->Parent && F->Parent->Con == F)
      Names[F] = "con";
    else
      choose(F, [&](StringRef N) { return Functions.add(F, N); });
  }
  StringSet<> Globals;
  for (const Variable *G : P.globals())
    choose(G, [&](StringRef N) { return Globals.insert(N).second; });
}

void Writer::choose(const Declaration *D, function_ref<bool(StringRef)> Claim) {
  StringRef Stem = D->Name.ltrim('$'); // `$1` is a temporary.
  if (Stem.empty())
    Stem = "_";
  StringRef Name = Stem;
  while (!Claim(Name))
    Name = Saver.save(Stem + "_" + Twine(++Suffixes[Stem] + 1));
  Names[D] = Name;
}

void Writer::enter(const Function &F) {
  Suffixes.clear();
  StringSet<> Taken;
  Temporaries.clear();
  auto Name = [&](const Variable *V) {
    if (V->K == Variable::Self || V->K == Variable::Result)
      Names[V] = V->K == Variable::Self ? "self" : "result";
    else if (V->K == Variable::Temporary)
      Names[V] = "";
    else // `(C) x` would not be a cast if C were a variable.
      choose(V, [&](StringRef N) {
        return !Classes.count(N) && Taken.insert(N).second;
      });
  };
  Name(F.Result);
  for_each(F.Params, Name);
  for_each(F.Locals, Name);
}

void Writer::string(StringRef Text) { writeQuoted(OS, Text, '"'); }

void Writer::name(const Declaration *D) { OS << quoteName(nameOf(D)); }

void Writer::type(Type T) {
  writeType(OS, T, [&] { name(T.Of); });
}

void Writer::variable(const Variable *V) {
  switch (V->K) {
  case Variable::Self:
  case Variable::Result:
    OS << nameOf(V);
    return;
  case Variable::Temporary:
    OS << '$'
       << Temporaries.try_emplace(V, Temporaries.size() + 1).first->second;
    return;
  case Variable::Global:
    OS << "::";
    break;
  case Variable::Parameter:
  case Variable::Local:
    break;
  }
  name(V);
}

void Writer::qualified(const Class *Parent, const Declaration *Member) {
  if (Parent) {
    name(Parent);
    OS << "::";
  }
  name(Member);
}

void Writer::origin(Span At) {
  auto Locate = [&](Location Loc) {
    return Loc && Locations ? Locations->locate(Loc) : Position();
  };
  Position Caret = Locate(At.Caret);
  if (!Caret.Line)
    return;
  OS << " @";
  if (Caret.File != LastFile) {
    LastFile = Saver.save(Caret.File);
    string(LastFile);
    OS << ':';
  }
  OS << Caret.Line << ':' << Caret.Column;
  Position Begin = Locate(At.Begin);
  Position End = Locate(At.End);
  if (!Begin.Line || !End.Line || Begin.File != LastFile ||
      End.File != LastFile) {
    OS << "[]";
    return;
  }
  if (Begin.Line == Caret.Line && Begin.Column == Caret.Column &&
      End.Line == Caret.Line && End.Column == Caret.Column)
    return;
  OS << '[';
  if (Begin.Line != Caret.Line)
    OS << Begin.Line << ':';
  OS << Begin.Column << '-';
  if (End.Line != Begin.Line)
    OS << End.Line << ':';
  OS << End.Column << ']';
}

bool Writer::needsDisplay(const Declaration &D) const {
  return D.display() != nameOf(&D);
}

bool Writer::hasDetails(const Declaration &D) const {
  return needsDisplay(D) || (Locations && D.At.Caret);
}

void Writer::details(const Declaration &D) {
  if (needsDisplay(D)) {
    OS << " as ";
    string(D.display());
  }
  origin(D.At);
}

} // namespace confine::core
