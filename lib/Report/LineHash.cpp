//===- LineHash.cpp - GitHub's fingerprint of a line ----------------------===//
//
// A line's hash is a polynomial in the first 100 UTF-16 units from its start,
// not counting spaces and tabs. Every line end counts as one line feed. After a
// colon comes the number of lines so far that have this hash.
//
//===----------------------------------------------------------------------===//

#include "confine/Report/LineHash.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/ConvertUTF.h"
#include "llvm/Support/JSON.h"
#include <map>

using namespace llvm;

namespace confine::report {

std::vector<std::string> lineHashes(StringRef Text) {
  constexpr size_t Window = 100;
  constexpr uint64_t Base = 37;
  constexpr UTF16 EndOfFile = 0xFFFF;
  SmallVector<UTF16, 0> Decoded;
  convertUTF8ToUTF16String(
      json::isUTF8(Text) ? Text.str() : json::fixUTF8(Text), Decoded);

  std::vector<UTF16> Units;
  std::vector<size_t> Starts = {0};
  UTF16 Previous = 0;
  for (UTF16 Unit : Decoded) {
    if (Unit == '\r' || (Unit == '\n' && Previous != '\r')) {
      Units.push_back('\n');
      Starts.push_back(Units.size());
    } else if (Unit != ' ' && Unit != '\t' && Unit != '\n') {
      Units.push_back(Unit);
    }
    Previous = Unit;
  }
  Units.push_back(EndOfFile);
  Units.resize(Units.size() + Window);

  std::vector<std::string> Hashes;
  Hashes.reserve(Starts.size());
  std::map<uint64_t, unsigned> Repeats;
  for (size_t Start : Starts) {
    uint64_t Hash = 0;
    for (size_t I = Start; I != Start + Window; ++I)
      Hash = Hash * Base + Units[I];
    Hashes.push_back(utohexstr(Hash, /*LowerCase=*/true) + ":" +
                     utostr(++Repeats[Hash]));
  }
  return Hashes;
}

} // namespace confine::report
