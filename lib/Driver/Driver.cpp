//===- Driver.cpp - From a translation unit to its findings ---------------===//

#include "confine/Driver/Driver.h"
#include "FilterBuilder.h"
#include "Fixes.h"
#include "Indexing.h"
#include "Mistakes.h"
#include "confine/Core/Link.h"
#include "confine/Core/Printer.h"
#include "confine/Lower/Annotations.h"
#include "confine/Lower/Lower.h"
#include "clang/AST/ASTContext.h"
#include "clang/Basic/FileManager.h"
#include "clang/Basic/SourceManager.h"
#include "llvm/Support/TimeProfiler.h"

using namespace clang;

namespace confine::driver {

template <typename Action> static auto timed(StringRef Stage, Action Run) {
  llvm::TimeTraceScope Scope(Stage);
  return Run();
}

static bool isValidCxx(const ASTContext &Context) {
  return Context.getLangOpts().CPlusPlus &&
         !Context.getDiagnostics().hasUncompilableErrorOccurred();
}

static bool isEmpty(const lower::Annotations &Marks) {
  return Marks.classes().empty() && Marks.moduleFunctions().empty() &&
         Marks.problems().empty();
}

static void addMistakes(ArrayRef<lower::MarkProblem> Mistakes,
                        core::Program &P) {
  for (const lower::MarkProblem &Mistake : Mistakes) {
    core::Span At;
    At.Caret = At.Begin = At.End = Mistake.At.getRawEncoding();
    P.BadAnnotations.push_back({At, P.save(Mistake.Text)});
  }
}

Outcome check(ASTContext &Context, const Directives &Said, const Options &Opts,
              bool Precompiled) {
  Outcome Result;
  if (!isValidCxx(Context))
    return Result;

  llvm::TimeTraceScope Whole("Confine");
  lower::Annotations Marks = timed("ConfineAnnotations", [&] {
    return lower::Annotations(Context, Opts.Names, Opts.Libraries);
  });
  auto Mistakes = findMistakes(Context, Marks, Precompiled);
  if (isEmpty(Marks) && Mistakes.empty())
    return Result;

  lower::LowerOptions Lowering;
  // A baseline needs the namespaces, which only the unique names have.
  Lowering.UniqueNames = Opts.DumpCore || !Opts.Baseline.empty();
  Result.Program = timed("ConfineLower", [&] {
    return lower::translate(Context, Marks, Lowering);
  });
  addMistakes(Mistakes, *Result.Program);
  std::vector<analysis::Finding> Findings = timed("ConfineAnalysis", [&] {
    return analysis::checkSafety(*Result.Program, Opts.Rules);
  });

  llvm::TimeTraceScope Reporting("ConfineReport");
  Filter Wanted{{}, Opts.Checks};
  const core::Locator &Places = *Result.Program->Locations;
  FilterBuilder Builder(Context, Marks, Said, Opts.Checks, Places, Wanted);
  for (analysis::Finding &Found : Findings) {
    Builder.locate(Found.At.Caret);
    bool Fails = Opts.Checks.fails(Found.Kind);
    Severity Level = Said.severities(
        toClang(Found.At.Caret))[static_cast<unsigned>(Found.Kind)];
    if (Opts.Checks.shows(Found) && !Wanted.hides(Found, Places))
      Result.Warnings.push_back({std::move(Found), {}, Fails, Level});
  }
  addFixes(Result.Warnings, Marks);
  return Result;
}

Translation translate(ASTContext &Context, const Directives &Said,
                      const Options &Opts, const core::Locator &Places,
                      bool ForOthers) {
  Translation Result;
  Result.Wanted.Checks = Opts.Checks;
  if (!isValidCxx(Context))
    return Result;
  lower::Annotations Marks(Context, Opts.Names, Opts.Libraries);
  Result.Matched = Marks.matchedNames().vec();
  auto Mistakes = findMistakes(Context, Marks, Context.getExternalSource());
  indexComments(Context.getSourceManager(), Marks, Said, Places, Result.Index);
  indexAllowances(Context, Marks, Opts.Names, Places, Result.Index);
  if (isEmpty(Marks) && Mistakes.empty() && !ForOthers)
    return Result;

  lower::LowerOptions Lowering;
  Lowering.UniqueNames = true;
  Lowering.ExportDefinitions = ForOthers;
  Lowering.Audit = Opts.Audit;
  std::unique_ptr<core::Program> Attached =
      lower::translate(Context, Marks, Lowering);
  addMistakes(Mistakes, *Attached);
  indexFixes(Context, *Attached, Marks, Places, Result.Index);
  Attached->Locations = std::make_shared<FilterBuilder>(
      Context, Marks, Said, Opts.Checks, Places, Result.Wanted, &Result.Index);
  Result.Program = core::detach(*Attached);
  return Result;
}

void dumpCore(const Outcome &Result, llvm::raw_ostream &OS) {
  core::Program Empty;
  core::print(Result.Program ? *Result.Program : Empty, OS);
  OS.flush();
}

/// Line markers spell bytes beyond ASCII as three octal digits.
static std::string unescape(StringRef Text) {
  std::string Result;
  while (!Text.empty()) {
    uint8_t Byte = 0;
    if (Text.consume_front("\\") && !Text.take_front(3).getAsInteger(8, Byte)) {
      Result += static_cast<char>(Byte);
      Text = Text.substr(3);
    } else {
      Result += Text.take_front();
      Text = Text.substr(1);
    }
  }
  return Result;
}

std::string mainFilePath(const SourceManager &Sources) {
  FileID Main = Sources.getMainFileID();
  SourceLocation Start = Sources.getLocForStartOfFile(Main);
  SmallString<256> Path(Sources.getFilename(Start));
  StringRef Text = Sources.getBufferData(Main).take_front(4096);
  // Preprocessed text, also from -frewrite-includes, opens with line markers.
  while (Text.consume_front("# 1 \"") || Text.consume_front("# 0 \"")) {
    StringRef Original = Text.split('"').first;
    Text = Text.split('\n').second;
    if (Original.take_front() != "<") {
      Path = unescape(Original);
      break;
    }
  }
  Sources.getFileManager().makeAbsolutePath(Path);
  return Path.str().str();
}

} // namespace confine::driver
