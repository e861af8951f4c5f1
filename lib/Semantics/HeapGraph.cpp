//===- HeapGraph.cpp - A picture of a heap --------------------------------===//

#include "confine/Semantics/HeapGraph.h"
#include "confine/Semantics/Reach.h"
#include "confine/Semantics/Reps.h"
#include <map>

using namespace llvm;

namespace confine::semantics {

/// DOT::EscapeString would let `\l` in a name through as a line break.
static std::string quote(StringRef Text) {
  std::string Quoted = "\"";
  for (char C : Text) {
    if (C == '"' || C == '\\')
      Quoted += '\\';
    Quoted += C == '\n' ? "\\n" : std::string(1, C);
  }
  return Quoted + '"';
}

static void drawObject(const State &S, const Reps &Rep, ObjectId Id,
                       raw_ostream &OS) {
  const Object &O = S.Heap[Id];
  std::string Label = S.describe(Value::of(Id));
  for (auto [Member, V] : O.Fields)
    if (V.K == Value::Bool || V.K == Value::Int)
      Label += "\n" + Member->display().str() + " = " + S.describe(V);
  OS << "  n" << Id << " [label=" << quote(Label);
  if (O.Is == Role::Owner || Rep.has(Id))
    OS << (O.Is == Role::Owner ? ", style=bold" : ", style=filled");
  OS << "];\n";
}

void drawHeap(const Run &R, raw_ostream &OS) {
  const State &S = R.Final;
  Reach Reached(S);
  Reps Rep(S, BitVector(S.Heap.size(), true));
  std::map<ObjectId, std::vector<ObjectId>> Islands;
  OS << "digraph heap {\n  node [shape=box];\n";
  for (ObjectId Id = 0; Id != S.Heap.size(); ++Id) {
    if (S.Heap[Id].Is == Role::Owner)
      Islands[Id].push_back(Id);
    else if (Rep.has(Id) && !Reached.to(Id).empty())
      Islands[Reached.to(Id)[0].Source].push_back(Id);
    else
      drawObject(S, Rep, Id, OS);
  }
  for (const auto &[Owner, Members] : Islands) {
    OS << "  subgraph cluster_" << Owner << " {\n    style=dashed;\n";
    for (ObjectId Id : Members)
      drawObject(S, Rep, Id, OS << "  ");
    OS << "  }\n";
  }

  const Violation &Broken = R.Broken;
  constexpr StringLiteral Red = ", color=red, fontcolor=red";
  for (ObjectId Id = 0; Id != S.Heap.size(); ++Id) {
    for (auto [Member, V] : S.Heap[Id].Fields) {
      if (!V.pointsIntoHeap())
        continue;
      OS << "  n" << Id << " -> n" << V.object()
         << " [label=" << quote(Member->display());
      if (Broken.From == Value::of(Id) && Broken.To == V)
        OS << Red;
      OS << "];\n";
    }
  }
  if (R.End == Run::Unconfined && !Broken.From.isObject())
    OS << "  variable [shape=plain, label="
       << quote(StringRef(Broken.Reference).rsplit(" -> ").first) << Red
       << "];\n  variable -> n" << Broken.To.object() << " [color=red];\n";
  OS << "}\n";
}

} // namespace confine::semantics
