//===- Dot.h - Graphviz output ----------------------------------*- C++ -*-===//

#ifndef CONFINE_REPORT_DOT_H
#define CONFINE_REPORT_DOT_H

#include "llvm/Support/raw_ostream.h"

namespace confine::report {

/// Writes a directed graph in the DOT language. Names and labels are plain
/// text; a style is a list of attributes, such as `color=red, penwidth=2`.
class DotWriter {
public:
  /// \p Defaults are the statements that the graph opens with.
  DotWriter(llvm::raw_ostream &OS, llvm::StringRef Name,
            llvm::StringRef Defaults);
  DotWriter(const DotWriter &) = delete;
  DotWriter &operator=(const DotWriter &) = delete;
  ~DotWriter() { OS << "}\n"; }

  /// Starts a box around the nodes that follow.
  void beginCluster(llvm::StringRef Name);
  void endCluster();
  void node(llvm::StringRef Name, llvm::StringRef Label, llvm::StringRef Style);
  /// Edges wait for flushEdges(): one inside a box would pull both its ends in.
  void edge(llvm::StringRef From, llvm::StringRef To, llvm::StringRef Label,
            llvm::StringRef Style = "");
  void flushEdges();

private:
  llvm::raw_ostream &OS;
  bool InCluster = false;
  std::string Edges;
};

} // namespace confine::report

#endif
