//===- Contracts.cpp - The contracts of each function ---------------------===//

#include "Contracts.h"
#include "Library/Catalog.h"

using namespace clang;

namespace confine::lower {

Contracts::Contracts(ArrayRef<Contract> Options, const Shapes &Types)
    : Types(Types) {
  for (const Contract &Each : Options)
    Named.emplace_back(NamePattern(Each.Function), &Each);
}

static SmallVector<Contract, 0> builtIn(StringRef Name) {
  Name.consume_front("__builtin_");
  SmallVector<Contract, 0> Found;
  for (const Catalog::Entry &Each : Catalog::builtIn().find(Name))
    if (auto Kind = Contract::kindOf(Each.Key); Kind && Each.Section.empty())
      Found.push_back(llvm::cantFail(Contract::parse(*Kind, Each.Text)));
  return Found;
}

bool Contracts::isBuiltIn(Contract::Kind What, StringRef Name) {
  return llvm::any_of(builtIn(Name), [What](const Contract &Each) {
    return Each.K == What && !StringRef(Each.Function).contains("::");
  });
}

SmallVector<Contract, 0> Contracts::of(const ValueDecl *Callee) const {
  SmallVector<Contract, 0> Found;
  for (const auto &[Pattern, Stated] : Named)
    if (Pattern.matches(Callee))
      Found.push_back(*Stated);

  const auto *Function = dyn_cast<FunctionDecl>(Callee);
  if (!Found.empty() || !Function || !Types.isLibrary(Function))
    return Found;
  Found = builtIn(nameOf(Function));
  llvm::erase_if(Found, [Function](const Contract &Each) {
    return Function->getBuiltinID() && !Function->isInStdNamespace()
               ? StringRef(Each.Function).contains("::")
               : !NamePattern(Each.Function).matches(Function);
  });
  return Found;
}

} // namespace confine::lower
