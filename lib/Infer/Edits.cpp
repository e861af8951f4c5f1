//===- Edits.cpp - Changing the user's files ------------------------------===//

#include "Edits.h"
#include "confine/Report/TextFile.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/MemoryBuffer.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/Signals.h"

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

namespace {

/// Writes every new text beside its file before it replaces any. Until it is
/// kept, its destructor undoes all that it has done.
class Transaction {
public:
  Transaction() = default;
  Transaction(const Transaction &) = delete;
  Transaction &operator=(const Transaction &) = delete;
  ~Transaction() {
    for (const Staged &File : Files) {
      sys::fs::remove(File.Draft);
      if (File.IsInPlace && !IsKept && File.Backup.empty())
        sys::fs::remove(File.Path);
      if (File.Backup.empty())
        continue;
      if (File.IsInPlace && !IsKept)
        sys::fs::rename(File.Backup, File.Path);
      else
        sys::fs::remove(File.Backup);
    }
    for (const std::string &Folder : reverse(NewFolders))
      if (!IsKept)
        sys::fs::remove(Folder);
  }

  std::error_code stage(const std::string &Path, StringRef Text) {
    if (std::error_code Problem = makeFolder(sys::path::parent_path(Path)))
      return Problem;
    Staged &File = Files.emplace_back();
    File.Path = Path;
    if (std::error_code Problem = write(Path, Text, File.Draft))
      return Problem;
    if (!sys::fs::exists(Path))
      return {};
    auto Old = MemoryBuffer::getFile(Path);
    return Old ? write(Path, (*Old)->getBuffer(), File.Backup) : Old.getError();
  }

  Error keep() {
    for (Staged &File : Files) {
      if (std::error_code Problem = sys::fs::rename(File.Draft, File.Path))
        return cannotWrite(File.Path, Problem);
      File.IsInPlace = true;
    }
    IsKept = true;
    return Error::success();
  }

  static Error cannotWrite(StringRef Path, std::error_code Problem) {
    return failure("cannot write '" + Path + "': " + Problem.message() +
                   "; no file was changed");
  }

private:
  struct Staged {
    std::string Path;
    SmallString<128> Draft, Backup;
    bool IsInPlace = false;
  };

  std::error_code makeFolder(StringRef Folder) {
    if (Folder.empty() || sys::fs::exists(Folder))
      return {};
    if (std::error_code Problem = makeFolder(sys::path::parent_path(Folder)))
      return Problem;
    NewFolders.push_back(Folder.str());
    return sys::fs::create_directory(Folder);
  }

  /// Puts \p Text in a new file \p Copy, with the permissions of \p Path.
  static std::error_code write(StringRef Path, StringRef Text,
                               SmallString<128> &Copy) {
    int Descriptor = -1;
    if (std::error_code Problem =
            sys::fs::createUniqueFile(Path + ".%%%%%%.tmp", Descriptor, Copy))
      return Problem;
    sys::RemoveFileOnSignal(Copy);
    raw_fd_ostream OS(Descriptor, /*shouldClose=*/true);
    OS << Text;
    OS.close();
    std::error_code Problem = OS.error();
    OS.clear_error();
    auto Mode = sys::fs::getPermissions(Path);
    return Problem || !Mode ? Problem : sys::fs::setPermissions(Copy, *Mode);
  }

  std::vector<Staged> Files;
  std::vector<std::string> NewFolders;
  bool IsKept = false;
};

} // namespace

Error commit(const Edits &Changes) {
  Transaction All;
  for (const auto &[Path, Text] : Changes) {
    if (auto Mode = sys::fs::getPermissions(Path))
      if (!(*Mode & sys::fs::perms::all_write) || !sys::fs::can_write(Path))
        return failure("'" + Path + "' is read-only; no file was changed");
    // A link stays one.
    SmallString<128> Real;
    if (sys::fs::real_path(Path, Real))
      Real = Path;
    if (std::error_code Problem = All.stage(Real.str().str(), Text))
      return Transaction::cannotWrite(Path, Problem);
  }
  return All.keep();
}

} // namespace confine::infer
