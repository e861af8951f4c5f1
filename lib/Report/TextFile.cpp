//===- TextFile.cpp - Text as people save it ------------------------------===//

#include "confine/Report/TextFile.h"
#include "llvm/Support/ConvertUTF.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/JSON.h"
#include "llvm/Support/MemoryBuffer.h"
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

Expected<std::string> readText(StringRef Path) {
  auto Buffer = MemoryBuffer::getFile(Path);
  if (!Buffer)
    return failure("cannot read '" + Path +
                   "': " + Buffer.getError().message());
  std::string Text = (*Buffer)->getBuffer().str();
  ArrayRef<char> Bytes((*Buffer)->getBufferStart(), Text.size());
  if (hasUTF16ByteOrderMark(Bytes)) {
    Text.clear();
    if (Bytes.size() % 2 != 0 || !convertUTF16ToUTF8String(Bytes, Text))
      return failure(Path + ": the file is damaged UTF-16; save it as UTF-8");
  }
  Text = normalize(Text);

  size_t Bad = Text.find('\0');
  if (Bad != std::string::npos || !json::isUTF8(Text, &Bad))
    return failure(Path + ":" +
                   Twine(StringRef(Text).take_front(Bad).count('\n') + 1) +
                   ": the text is not UTF-8; save the file as UTF-8");
  return Text;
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
