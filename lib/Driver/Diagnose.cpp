//===- Diagnose.cpp - Findings as Clang diagnostics -----------------------===//

#include "confine/Driver/Diagnose.h"
#include "confine/Report/Diagnostic.h"
#include "confine/Report/Messages.h"

using namespace clang;

namespace confine::driver {

static void addRange(const DiagnosticBuilder &Builder, core::Span At) {
  if (At.Begin && At.End)
    Builder << CharSourceRange::getTokenRange(toClang(At.Begin),
                                              toClang(At.End));
}

void emit(const Warning &W, StartDiagnostic Start) {
  {
    DiagnosticBuilder Builder =
        Start(toClang(W.Found.At.Caret), /*IsNote=*/false);
    Builder << report::message(W.Found);
    addRange(Builder, W.Found.At);
    for (const FixItHint &Fix : W.Fixes)
      Builder << Fix;
  }
  for (const analysis::Note &Note : W.Found.Notes) {
    DiagnosticBuilder Builder = Start(toClang(Note.At.Caret), /*IsNote=*/true);
    Builder << report::message(Note);
    addRange(Builder, Note.At);
  }
}

void diagnose(const Warning &W, const Options &Opts, DiagnosticsEngine &Diags) {
  if (Diags.getIgnoreAllWarnings())
    return;
  bool Strict = W.Level == Severity::Default ? Diags.getWarningsAsErrors()
                                             : W.Level == Severity::Error;
  DiagnosticIDs::Level Level = Strict && !Opts.NoError && W.Fails
                                   ? DiagnosticIDs::Error
                                   : DiagnosticIDs::Warning;
  emit(W, [&](SourceLocation At, bool IsNote) {
    DiagnosticIDs &IDs = *Diags.getDiagnosticIDs();
    return Diags.Report(
        At, IsNote ? IDs.getCustomDiagID(DiagnosticIDs::Note, "%0")
                   : IDs.getCustomDiagID(
                         Level, "%0 [" + report::fullName(W.Found.Kind) + "]"));
  });
}

void diagnose(llvm::Error Problem, DiagnosticsEngine &Diags,
              SourceLocation At) {
  Diags.Report(At,
               Diags.getCustomDiagID(DiagnosticsEngine::Error, "confine: %0"))
      << toString(std::move(Problem));
}

} // namespace confine::driver
