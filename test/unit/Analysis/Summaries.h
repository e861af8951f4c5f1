//===- Summaries.h - Summaries of small programs, for tests -----*- C++ -*-===//

#ifndef CONFINE_TEST_UNIT_ANALYSIS_SUMMARIES_H
#define CONFINE_TEST_UNIT_ANALYSIS_SUMMARIES_H

#include "PointsTo/Dump.h"
#include "PointsTo/Solver.h"
#include "confine/Analysis/WorkLimit.h"
#include "confine/Core/Parser.h"
#include "llvm/ADT/StringExtras.h"

namespace confine::analysis {

/// A program whose owner class `Own` has \p Members, followed by \p Rest.
inline std::unique_ptr<core::Program>
programWith(const std::string &Members, const std::string &Rest = "") {
  std::string Text = R"(core 1 relaxed;
    global Node kept;
    class Node { public Node next; public Item item; public embedded Item part; }
    class Item { public Object tag; }
    class Client { client Item visit(Item given); }
    owner class Own { Node head; Node spare; owned any items; bool flag; )";
  return llvm::ExitOnError()(core::parse(Text + Members + "}" + Rest, "t"));
}

/// The summary of the method `f` in that program, with "; " between its lines.
inline std::string summaryOf(const std::string &Members,
                             const std::string &Rest = "") {
  std::unique_ptr<core::Program> P = programWith(Members, Rest);
  Solver Solved(*P, DefaultWorkLimit, /*ProjectsAll=*/true);
  std::string Text;
  llvm::raw_string_ostream OS(Text);
  for (const Routine *R : Solved.Calls.routines())
    if (!R->Shows.isWellFormed())
      OS << "ill-formed\n";
    else if (R->F->Name == "f")
      dump(R->Shows, OS);
  llvm::SmallVector<llvm::StringRef, 8> Lines;
  llvm::SplitString(OS.str(), Lines, "\n");
  for (llvm::StringRef &Line : Lines)
    Line = Line.trim();
  return llvm::join(Lines, "; ");
}

} // namespace confine::analysis

#endif
