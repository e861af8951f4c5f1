//===- Inputs.cpp - What a parse has seen of the disk ---------------------===//

#include "Inputs.h"
#include "confine/Compat.h"
#include "confine/Report/Paths.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/MemoryBuffer.h"
#include "llvm/Support/xxhash.h"

using namespace llvm;

namespace confine::project {

namespace {
/// An input is one of these, the answer, a space and the absolute path.
enum Question : char { Kind = 'k', Content = 'c', Listing = 'l' };
} // namespace

static std::string input(Question Asked, StringRef Answer, StringRef Path) {
  return (Twine(static_cast<char>(Asked)) + Answer + " " + Path).str();
}

static StringRef kind(const ErrorOr<vfs::Status> &Status) {
  if (!Status)
    return "-";
  return Status->isDirectory() ? "d" : "f";
}

/// Findings name a file by its real path, so a link's target counts.
static std::string content(StringRef Path, StringRef Text) {
  return utohexstr(xxHash64(Text)) + "," +
         utohexstr(xxHash64(report::realPath(".", Path)));
}

static std::string listing(StringRef Path) {
  std::set<std::string> Names;
  std::error_code Problem;
  for (sys::fs::directory_iterator Entry(Path, Problem), End;
       !Problem && Entry != End; Entry.increment(Problem))
    Names.insert(Entry->path());
  return utohexstr(xxHash64(join(Names, "\n")));
}

namespace {

class WatchedFile : public vfs::File {
public:
  WatchedFile(std::unique_ptr<vfs::File> Real, std::string Path, Inputs &Seen)
      : Real(std::move(Real)), Path(std::move(Path)), Seen(Seen) {}

  ErrorOr<vfs::Status> status() override { return Real->status(); }
  ErrorOr<std::string> getName() override { return Real->getName(); }
  std::error_code close() override { return Real->close(); }
  /// Takes the digest of what Clang gets, which a later edit cannot change.
  ErrorOr<std::unique_ptr<MemoryBuffer>> getBuffer(const Twine &Name,
                                                   int64_t Size,
                                                   bool Terminated,
                                                   bool /*Volatile*/) override {
    auto Buffer = Real->getBuffer(Name, Size, Terminated, /*IsVolatile=*/true);
    Seen.insert(input(
        Content, Buffer ? content(Path, (*Buffer)->getBuffer()) : "-", Path));
    return Buffer;
  }

private:
  std::unique_ptr<vfs::File> Real;
  std::string Path;
  Inputs &Seen;
};

class WatchedDisk : public FileSystemProxy {
public:
  WatchedDisk(IntrusiveRefCntPtr<vfs::FileSystem> Real, Inputs &Seen)
      : FileSystemProxy(Real), Real(std::move(Real)), Seen(Seen) {}

  ErrorOr<vfs::Status> status(const Twine &Path) override {
    ErrorOr<vfs::Status> Status = Real->status(Path);
    Seen.insert(input(Kind, kind(Status), absolute(Path)));
    return Status;
  }
  ErrorOr<std::unique_ptr<vfs::File>>
  openFileForRead(const Twine &Path) override {
    auto Opened = Real->openFileForRead(Path);
    std::string Whole = absolute(Path);
    if (!Opened) {
      bool Absent = Opened.getError() == std::errc::no_such_file_or_directory;
      Seen.insert(input(Absent ? Kind : Content, "-", Whole));
      return Opened;
    }
    Seen.insert(input(Kind, kind((*Opened)->status()), Whole));
    return std::make_unique<WatchedFile>(std::move(*Opened), Whole, Seen);
  }
  vfs::directory_iterator dir_begin(const Twine &Path,
                                    std::error_code &Problem) override {
    Seen.insert(input(Listing, listing(absolute(Path)), absolute(Path)));
    return Real->dir_begin(Path, Problem);
  }

private:
  std::string absolute(const Twine &Path) const {
    SmallString<256> Whole;
    Path.toVector(Whole);
    return Real->makeAbsolute(Whole) ? Path.str() : Whole.str().str();
  }

  IntrusiveRefCntPtr<vfs::FileSystem> Real;
  Inputs &Seen;
};

} // namespace

IntrusiveRefCntPtr<vfs::FileSystem>
watchDisk(IntrusiveRefCntPtr<vfs::FileSystem> Disk, Inputs &Seen) {
  return makeIntrusiveRefCnt<WatchedDisk>(std::move(Disk), Seen);
}

static std::string answer(char Asked, StringRef Path) {
  if (Asked == Kind)
    return kind(vfs::getRealFileSystem()->status(Path)).str();
  if (Asked == Listing)
    return listing(Path);
  // Reading a pipe would take away what the parse needs.
  if (!sys::fs::is_regular_file(Path))
    return "-";
  auto Buffer = MemoryBuffer::getFile(Path, /*IsText=*/false,
                                      /*RequiresNullTerminator=*/true,
                                      /*IsVolatile=*/true);
  return Buffer ? content(Path, (*Buffer)->getBuffer()) : "-";
}

bool InputChecker::stillHolds(StringRef Input) {
  auto [Entry, IsNew] = Known.try_emplace(Input);
  if (IsNew) {
    auto [Then, Path] = Input.substr(1).split(' ');
    Entry->second = !Path.empty() && Then == answer(Input.front(), Path);
  }
  return Entry->second;
}

} // namespace confine::project
