//===- Code.cpp - A body as a flat list of commands -----------------------===//

#include "confine/Core/Code.h"
#include "llvm/ADT/DenseMap.h"

namespace confine::core {

static void append(Code &Out, Block Body, size_t Try) {
  for (const Stmt *S : Body) {
    size_t Head = Out.size();
    Out.push_back({S, Instruction::Nowhere, Try});
    if (S->K != Stmt::If && S->K != Stmt::While && S->K != Stmt::Try)
      continue;
    append(Out, S->Body, S->K == Stmt::Try ? Head : Try);
    size_t Close = Out.size();
    Out.emplace_back();
    Out[Head].Jump = Out.size();
    append(Out, S->Else, Try);
    Out[Close].Jump = S->K == Stmt::While ? Head : Out.size();
  }
}

Code flatten(Block Body) {
  Code Out;
  append(Out, Body, Instruction::Nowhere);
  llvm::DenseMap<uint64_t, size_t> Labels;
  for (size_t I = 0; I != Out.size(); ++I)
    if (Out[I].Command && Out[I].Command->K == Stmt::Label)
      Labels[Out[I].Command->Mark] = I;
  for (Instruction &Next : Out)
    if (Next.Command && Next.Command->K == Stmt::Goto)
      Next.Jump = Labels.lookup(Next.Command->Mark);
  return Out;
}

} // namespace confine::core
