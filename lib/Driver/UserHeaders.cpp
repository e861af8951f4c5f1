//===- UserHeaders.cpp - The user's files in a translation unit -----------===//

#include "confine/Driver/UserHeaders.h"
#include "clang/Basic/FileManager.h"
#include "clang/Lex/HeaderSearch.h"
#include "clang/Lex/Preprocessor.h"
#include "clang/Lex/PreprocessorOptions.h"
#include "llvm/ADT/StringSet.h"
#include "llvm/Support/Path.h"

using namespace clang;

namespace confine::driver {

/// Each inclusion of a file, and each buffer that stands for one.
static std::vector<FileID> allFiles(const SourceManager &Sources,
                                    bool Precompiled) {
  std::vector<FileID> Files;
  auto Add = [&](const SrcMgr::SLocEntry &Entry) {
    if (Entry.isFile() && Entry.getOffset())
      Files.push_back(Sources.getFileID(
          SourceLocation::getFromRawEncoding(Entry.getOffset())));
  };
  for (unsigned I = Precompiled ? Sources.loaded_sloc_entry_size() : 0; I; --I)
    Add(Sources.getLoadedSLocEntry(I - 1));
  for (unsigned I = 0; I != Sources.local_sloc_entry_size(); ++I)
    Add(Sources.getLocalSLocEntry(I));
  return Files;
}

std::vector<FileID> userFiles(const SourceManager &Sources, bool Precompiled) {
  std::vector<FileID> Files;
  llvm::StringSet<> Names;
  for (FileID File : allFiles(Sources, Precompiled)) {
    SourceLocation Start = Sources.getLocForStartOfFile(File);
    StringRef Name = Sources.getFilename(Start);
    if (!Name.empty() && !Sources.isInSystemHeader(Start) &&
        Names.insert(Name).second)
      Files.push_back(File);
  }
  return Files;
}

bool isCMakePrecompiled(StringRef Path) {
  return llvm::sys::path::filename(Path).take_front(9) == "cmake_pch";
}

/// Whether CMake's header alone has made a system header of \p File.
static bool isDisguised(FileID File, Preprocessor &PP) {
  const SourceManager &Sources = PP.getSourceManager();
  for (SourceLocation At = Sources.getLocForStartOfFile(File); At.isValid();) {
    auto Header =
        PP.getFileManager().getOptionalFileRef(Sources.getFilename(At));
    if (!Header ||
        PP.getHeaderSearchInfo().getFileDirFlavor(*Header) != SrcMgr::C_User)
      return false;
    At = Sources.getIncludeLoc(Sources.getFileID(At));
    if (At.isValid() && isCMakePrecompiled(Sources.getFilename(At)))
      return true;
  }
  return false;
}

UserHeaderScope::UserHeaderScope(Preprocessor &PP)
    : Sources(PP.getSourceManager()) {
  const PreprocessorOptions &Flags = PP.getPreprocessorOpts();
  if (!isCMakePrecompiled(Flags.ImplicitPCHInclude) &&
      llvm::none_of(Flags.Includes, isCMakePrecompiled))
    return;
  for (FileID File : allFiles(Sources, /*Precompiled=*/true)) {
    SrcMgr::SLocEntry Entry = Sources.getSLocEntry(File);
    const SrcMgr::FileInfo &Info = Entry.getFile();
    if (Info.getFileCharacteristic() == SrcMgr::C_User ||
        !isDisguised(File, PP))
      continue;
    Saved.emplace_back(File, Entry);
    auto &Content = const_cast<SrcMgr::ContentCache &>(Info.getContentCache());
    replace(File, SrcMgr::SLocEntry::get(
                      Entry.getOffset(),
                      SrcMgr::FileInfo::get(Info.getIncludeLoc(), Content,
                                            SrcMgr::C_User, Info.getName())));
  }
}

UserHeaderScope::~UserHeaderScope() {
  for (const auto &[File, Entry] : Saved)
    replace(File, Entry);
}

void UserHeaderScope::replace(FileID File, const SrcMgr::SLocEntry &Entry) {
  // Clang has no way to change the kind of a file once it has been entered.
  const_cast<SrcMgr::SLocEntry &>(Sources.getSLocEntry(File)) = Entry;
}

} // namespace confine::driver
