//===- Cache.cpp - Results that outlast a run -----------------------------===//

#include "Cache.h"
#include "confine/Project/Bytes.h"
#include "confine/Report/Baseline.h"
#include "confine/Report/Paths.h"
#include "confine/Report/TextFile.h"
#include "clang/Basic/Version.h"
#include "llvm/Support/CachePruning.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/WithColor.h"
#include "llvm/Support/xxhash.h"

using namespace llvm;
using confine::report::failure;

namespace confine::project {

/// The version number stays the same from one commit to the next.
static Expected<std::string> buildIdentity() {
  std::string Path = sys::fs::getMainExecutable(
      "confine", reinterpret_cast<void *>(&buildIdentity));
  auto Program = MemoryBuffer::getFile(Path, /*IsText=*/false,
                                       /*RequiresNullTerminator=*/false);
  if (!Program)
    return failure("--cache has to read the program itself, '" + Path +
                   "': " + Program.getError().message());
  return toBytes(xxHash64((*Program)->getBuffer()),
                 clang::getClangFullVersion());
}

Expected<std::unique_ptr<Cache>> Cache::open(const Project &Files,
                                             StringRef Purpose) {
  if (Files.CacheFolder.empty())
    return nullptr;
  auto New = std::make_unique<Cache>();
  New->Folder = Files.CacheFolder;
  if (!sys::fs::exists(New->Folder)) {
    if (std::error_code Problem = sys::fs::create_directories(New->Folder))
      return failure("cannot make the cache folder '" + New->Folder +
                     "': " + Problem.message());
    New->WriteProblem =
        toString(report::writeText(New->Folder + "/.gitignore", "*\n"));
  }
  if (!sys::fs::is_directory(New->Folder))
    return failure("--cache needs a folder, but '" + New->Folder +
                   "' is a file");
  if (Error Problem = buildIdentity().moveInto(New->Build))
    return Problem;
  New->Common = toBytes(report::realPath(".", "."), Files.FromDatabase,
                        Files.Several, Purpose);
  for (const char *Name : {"CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH"})
    New->Common += toBytes(StringRef(std::getenv(Name)));
  return New;
}

std::string Cache::keyOf(const Job &Current) const {
  return toBytes(Common, Current.File, Current.Compile.Directory,
                 Current.Compile.CommandLine, Current.Options.analysisKey());
}

/// pruneCache() touches no file that lacks this prefix.
std::string Cache::pathOf(StringRef Key) const {
  return Folder + "/llvmcache-" + report::digest(Key);
}

std::optional<Cache::Entry> Cache::find(StringRef Key) {
  if (!sys::fs::is_regular_file(pathOf(Key)))
    return std::nullopt;
  auto File = MemoryBuffer::getFile(pathOf(Key), /*IsText=*/false,
                                    /*RequiresNullTerminator=*/false);
  uint64_t Checksum = 0;
  StringRef Writer, Body, Text;
  std::vector<StringRef> Seen;
  if (!File || !fromBytes((*File)->getBuffer(), Writer, Checksum, Body) ||
      Writer != Build || Checksum != xxHash64(Body) ||
      !fromBytes(Body, Seen, Text)) {
    HasForeignEntries = true;
    return std::nullopt;
  }
  if (!all_of(Seen, [&](StringRef Input) { return Disk.stillHolds(Input); }))
    return std::nullopt;
  Used.insert(Seen.begin(), Seen.end());
  return Entry{Text, std::move(*File)};
}

void Cache::store(StringRef Key, const Inputs &Seen, StringRef Text) {
  Used.insert(Seen.begin(), Seen.end());
  std::string Body = toBytes(Seen, Text);
  if (Error Problem =
          report::writeText(pathOf(Key), toBytes(Build, xxHash64(Body), Body)))
    WriteProblem = toString(std::move(Problem));
}

Inputs Cache::inputs() const {
  Inputs All;
  for (StringRef Input : Used.keys())
    All.insert(Input.str());
  return All;
}

void Cache::close(size_t Total) {
  if (HasForeignEntries)
    WithColor::note(errs(), "confine")
        << "entries in '" << Folder
        << "' were damaged or of another build of Confine, and are replaced\n";
  if (!WriteProblem.empty())
    WithColor::warning(errs(), "confine")
        << "the cache is not up to date: " << WriteProblem << '\n';
  errs() << "confine: " << Reused << " of "
         << report::counted(Total, "file", "files") << " from the cache\n";
  CachePruningPolicy Policy;
  Policy.Expiration = std::chrono::hours(30 * 24);
  Policy.MaxSizePercentageOfAvailableSpace = 0;
  pruneCache(Folder, Policy);
}

} // namespace confine::project
