//===- TextFile.cpp - Text as people save it ------------------------------===//

#include "confine/Report/TextFile.h"
#include "llvm/Support/ConvertUTF.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/raw_ostream.h"

using namespace llvm;

namespace confine::report {

Error failure(const Twine &Message) {
  return make_error<StringError>(Message, inconvertibleErrorCode());
}

static std::string normalize(StringRef Text) {
  while (Text.consume_front("\xEF\xBB\xBF"))
    continue;
  std::string Result;
  Result.reserve(Text.size());
  while (!Text.empty()) {
    if (Text.consume_front("\r\n") || Text.consume_front("\r")) {
      Result += '\n';
    } else if (Text.consume_front("\xC2\xA0")) {
      Result += ' ';
    } else {
      Result += Text.front();
      Text = Text.drop_front();
    }
  }
  return Result;
}

static Error readBytes(sys::fs::file_t File, FileKind Kind, std::string &Text) {
  // A pipe has no size, so it has to be held in memory up to the limit.
  constexpr FileKind Pipe = {"pipe", 128};
  sys::fs::file_status Status;
  if (std::error_code Problem = sys::fs::status(File, Status))
    return errorCodeToError(Problem);
  if (!sys::fs::is_regular_file(Status) &&
      Kind.MaxMebibytes > Pipe.MaxMebibytes)
    Kind = Pipe;
  uint64_t Limit = uint64_t{Kind.MaxMebibytes} << 20;
  std::vector<char> Chunk(sys::fs::DefaultReadChunkSize);
  while (Status.getSize() <= Limit) {
    Expected<size_t> Count = sys::fs::readNativeFile(File, Chunk);
    if (!Count || !*Count)
      return Count.takeError();
    if (Text.size() + *Count > Limit)
      break;
    Text.append(Chunk.data(), *Count);
    // No text holds this, so the caller will refuse what has been read.
    if (StringRef(Chunk.data(), *Count).contains(StringRef("\0\0\0\0", 4)))
      return Error::success();
  }
  return failure("it is larger than " + Twine(Kind.MaxMebibytes) +
                 " MiB, the limit for a " + Kind.Name);
}

Expected<std::string> readText(StringRef Path, FileKind Kind) {
  auto Unreadable = [&](Error Cause) {
    return failure("cannot read '" + Path + "': " + toString(std::move(Cause)));
  };
  Expected<sys::fs::file_t> File = sys::fs::openNativeFileForRead(Path);
  if (!File)
    return Unreadable(File.takeError());
  std::string Text;
  Error Problem = readBytes(*File, Kind, Text);
  Problem = joinErrors(std::move(Problem),
                       errorCodeToError(sys::fs::closeFile(*File)));
  if (Problem)
    return Unreadable(std::move(Problem));
  ArrayRef<char> Bytes(Text.data(), Text.size());
  if (hasUTF16ByteOrderMark(Bytes)) {
    std::string Decoded;
    if (Bytes.size() % 2 != 0 || !convertUTF16ToUTF8String(Bytes, Decoded))
      return failure(Path + ": the file is damaged UTF-16; save it as UTF-8");
    Text = std::move(Decoded);
  }
  Text = normalize(Text);

  size_t Bad = Text.find('\0');
  if (Bad != std::string::npos || !json::isUTF8(Text, &Bad))
    return failure(Path + ":" +
                   Twine(StringRef(Text).take_front(Bad).count('\n') + 1) +
                   ": the text is not UTF-8; save the file as UTF-8");
  return Text;
}

Expected<json::Value> parseJson(StringRef Text) {
  constexpr int MaxDepth = 100;
  int Depth = 0;
  bool InString = false;
  for (size_t I = 0; I < Text.size() && Depth >= 0; ++I) {
    char C = Text[I];
    if (C == '"')
      InString = !InString;
    else if (InString)
      I += C == '\\';
    else if (C == ']' || C == '}')
      --Depth;
    else if ((C == '[' || C == '{') && ++Depth > MaxDepth)
      return failure("the JSON is nested more than " + Twine(MaxDepth) +
                     " deep, which is the limit");
  }
  Expected<json::Value> Parsed = json::parse(Text);
  if (!Parsed)
    return failure("invalid JSON at " + toString(Parsed.takeError()));
  return Parsed;
}

static std::error_code writeAll(raw_fd_ostream &OS, StringRef Text) {
  OS << Text;
  OS.flush();
  std::error_code Problem = OS.error();
  OS.clear_error();
  return Problem;
}

static std::error_code replace(StringRef Path, StringRef Text) {
  // A symbolic link stays, and its target is replaced.
  SmallString<128> Target;
  if (sys::fs::real_path(Path, Target))
    Target = Path;
  auto Draft = sys::fs::TempFile::create(Target + ".%%%%%%");
  if (!Draft)
    return errorToErrorCode(Draft.takeError());
  raw_fd_ostream OS(Draft->FD, /*shouldClose=*/false);
  if (std::error_code Problem = writeAll(OS, Text)) {
    consumeError(Draft->discard());
    return Problem;
  }
  return errorToErrorCode(Draft->keep(Target));
}

Error writeText(StringRef Path, StringRef Text) {
  std::error_code Problem;
  if (Path == "-" ||
      (sys::fs::exists(Path) && !sys::fs::is_regular_file(Path))) {
    // A pipe or a device must not be replaced.
    raw_fd_ostream OS(Path, Problem);
    if (!Problem)
      Problem = writeAll(OS, Text);
  } else {
    Problem = replace(Path, Text);
  }
  if (Problem)
    return failure("cannot write '" + Path + "': " + Problem.message());
  return Error::success();
}

} // namespace confine::report
