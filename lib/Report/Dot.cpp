//===- Dot.cpp - Graphviz output ------------------------------------------===//

#include "confine/Report/Dot.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/JSON.h"

using namespace llvm;

namespace confine::report {

/// Graphviz reads both backslash escapes and HTML entities in a label.
static std::string quote(StringRef Text) {
  std::string Quoted = "\"";
  for (char C : json::isUTF8(Text) ? Text.str() : json::fixUTF8(Text)) {
    if (C == '"' || C == '\\')
      Quoted += {'\\', C};
    else if (C == '&')
      Quoted += "&amp;";
    else if (C == '\n')
      Quoted += "\\n";
    else
      Quoted += isASCII(C) && !isPrint(C) ? '?' : C;
  }
  return Quoted + '"';
}

DotWriter::DotWriter(raw_ostream &OS, StringRef Name, StringRef Defaults)
    : OS(OS) {
  OS << "digraph " << Name << " {\n" << Defaults;
}

void DotWriter::beginCluster(StringRef Name) {
  OS << "  subgraph " << quote("cluster " + Name.str())
     << " {\n    margin=18;\n";
  InCluster = true;
}

void DotWriter::endCluster() {
  OS << "  }\n";
  InCluster = false;
}

void DotWriter::node(StringRef Name, StringRef Label, StringRef Style) {
  OS.indent(InCluster ? 4 : 2)
      << quote(Name) << " [label=" << quote(Label) << ", " << Style << "];\n";
}

void DotWriter::edge(StringRef From, StringRef To, StringRef Label,
                     StringRef Style) {
  Edges += "  " + quote(From) + " -> " + quote(To) + " [label=" + quote(Label) +
           (Style.empty() ? "" : ", ") + Style.str() + "];\n";
}

void DotWriter::flushEdges() {
  OS << Edges;
  Edges.clear();
}

} // namespace confine::report
