//===- Edits.cpp - Changing the user's files ------------------------------===//

#include "Edits.h"
#include "confine/Report/TextFile.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/MemoryBuffer.h"
#include "llvm/Support/Path.h"

using namespace llvm;
using confine::report::failure;

namespace confine::infer {

Expected<std::string> readBytes(StringRef Path) {
  auto Buffer = MemoryBuffer::getFile(Path);
  if (!Buffer)
    return failure("cannot read '" + Path +
                   "': " + Buffer.getError().message());
  return (*Buffer)->getBuffer().str();
}

StringRef lineEnding(StringRef Text) {
  StringRef Rest = Text.substr(Text.find_first_of("\r\n"));
  if (Rest.take_front(2) == "\r\n")
    return "\r\n";
  return Rest.take_front() == "\r" ? "\r" : "\n";
}

std::string commonFolder(ArrayRef<std::string> Files) {
  std::string Common;
  for (const std::string &File : Files) {
    SmallString<256> Path(File);
    if (sys::fs::make_absolute(Path))
      continue;
    if (Common.empty())
      Common = sys::path::parent_path(Path).str();
    while (Common != "/" && Path.substr(0, Common.size() + 1) != Common + "/")
      Common = sys::path::parent_path(Common).str();
  }
  return Common;
}

Error commit(const Edits &Changes) {
  using sys::fs::perms;
  for (const auto &[Path, Text] : Changes)
    if (auto Mode = sys::fs::getPermissions(Path))
      if (!(*Mode & perms::all_write) || !sys::fs::can_write(Path))
        return failure("'" + Path + "' is read-only; no file was changed");
  for (const auto &[Path, Text] : Changes) {
    ErrorOr<perms> Old = sys::fs::getPermissions(Path);
    std::error_code Problem;
    if (sys::path::has_parent_path(Path))
      Problem = sys::fs::create_directories(sys::path::parent_path(Path));
    if (!Problem) {
      if (Error Failed = report::writeText(Path, Text))
        return Failed;
      if (Old)
        Problem = sys::fs::setPermissions(Path, *Old);
    }
    if (Problem)
      return failure("cannot write '" + Path + "': " + Problem.message());
  }
  return Error::success();
}

} // namespace confine::infer
