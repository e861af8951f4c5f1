//===- Compat.h - Differences between versions of LLVM ----------*- C++ -*-===//

#ifndef CONFINE_COMPAT_H
#define CONFINE_COMPAT_H

#include "llvm/ADT/StringExtras.h"
#include "llvm/Config/llvm-config.h"
#include "llvm/Support/CommandLine.h"
#include "llvm/Support/Compression.h"
#include "llvm/Support/Error.h"
#include "llvm/Support/VirtualFileSystem.h"
#include "llvm/Support/raw_ostream.h"

namespace confine {

inline constexpr bool ClangKnowsSuppress = LLVM_VERSION_MAJOR >= 18;

/// Parses the llvm::cl options in \p Args, of which long ones take two dashes,
/// and prints what is wrong.
inline bool parseCommandLine(llvm::ArrayRef<const char *> Args) {
  return llvm::cl::ParseCommandLineOptions(
      static_cast<int>(Args.size()), Args.data(), "", &llvm::errs(),
#if LLVM_VERSION_MAJOR >= 22
      /*VFS=*/nullptr,
#endif
      /*EnvVar=*/nullptr, /*LongOptionsUseDoubleDash=*/true);
}

/// A proxy whose status() hears of every test for a file.
class FileSystemProxy : public llvm::vfs::ProxyFileSystem {
public:
  using ProxyFileSystem::ProxyFileSystem;
#if LLVM_VERSION_MAJOR >= 19
  bool exists(const llvm::Twine &Path) override {
    return FileSystem::exists(Path);
  }
#endif
};

/// The size of \p Text under gzip, or at least that.
inline size_t compressedSize(llvm::StringRef Text) {
#if LLVM_VERSION_MAJOR >= 15
  if (!llvm::compression::zlib::isAvailable())
    return Text.size();
  llvm::SmallVector<uint8_t, 0> Packed;
  llvm::compression::zlib::compress(llvm::arrayRefFromStringRef(Text), Packed);
#else
  llvm::SmallVector<char, 0> Packed;
  if (!llvm::zlib::isAvailable() ||
      llvm::errorToBool(llvm::zlib::compress(Text, Packed)))
    return Text.size();
#endif
  constexpr size_t Framing = 64;
  return Packed.size() + Framing;
}

} // namespace confine

#endif
