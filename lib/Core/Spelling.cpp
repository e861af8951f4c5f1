//===- Spelling.cpp - Keywords and modifiers ------------------------------===//

#include "Spelling.h"
#include "llvm/ADT/STLExtras.h"

using namespace llvm;

namespace confine::core {
namespace {

template <typename Node, auto Member, auto Value = true>
constexpr Modifier<Node> sets(StringLiteral Word) {
  return {Word, [](const Node &N) { return N.*Member == Value; },
          [](Node &N) { N.*Member = Value; }};
}

constexpr Modifier<Class> ClassModifiers[] = {
    sets<Class, &Class::Owner>("owner"),
    sets<Class, &Class::Rep>("rep"),
    sets<Class, &Class::View>("view"),
    sets<Class, &Class::Hidden>("hidden"),
    sets<Class, &Class::Library>("library"),
    sets<Class, &Class::Incomplete>("incomplete"),
    sets<Class, &Class::Borrower>("borrowing"),
};

constexpr Modifier<Field> FieldModifiers[] = {
    sets<Field, &Field::Visibility, Access::Public>("public"),
    sets<Field, &Field::Visibility, Access::Protected>("protected"),
    sets<Field, &Field::M, Field::Rep>("rep"),
    sets<Field, &Field::M, Field::Freed>("freed"),
    sets<Field, &Field::M, Field::Client>("client"),
    sets<Field, &Field::Embedded>("embedded"),
    sets<Field, &Field::Allowed>("allow"),
};

constexpr Modifier<Function> FunctionModifiers[] = {
    sets<Function, &Function::Visibility, Access::Private>("private"),
    sets<Function, &Function::Visibility, Access::Protected>("protected"),
    sets<Function, &Function::Module>("module"),
    sets<Function, &Function::Allowed>("allow"),
    sets<Function, &Function::Generic>("generic"),
    sets<Function, &Function::System>("system"),
    sets<Function, &Function::Def, Function::External>("external"),
    sets<Function, &Function::Def, Function::Abstract>("abstract"),
    sets<Function, &Function::Def, Function::Client>("client"),
    sets<Function, &Function::Def, Function::Keeper>("keeper"),
    sets<Function, &Function::Purpose, Function::Constructor>("constructor"),
    sets<Function, &Function::Purpose, Function::Copier>("copier"),
    sets<Function, &Function::Purpose, Function::Model>("model"),
    sets<Function, &Function::Purpose, Function::Destructor>("destructor"),
    sets<Function, &Function::Purpose, Function::Assignment>("assigner"),
    sets<Function, &Function::Purpose, Function::Thread>("spawner"),
    sets<Function, &Function::Purpose, Function::Patterns>("uninstantiated"),
    sets<Function, &Function::NeedsLock>("needslock"),
};

/// Sorted.
constexpr StringLiteral Keywords[] = {
    "abort",   "any",       "as",      "bool",      "catch",        "class",
    "con",     "do",        "dynamic", "either",    "element",      "else",
    "extends", "false",     "fi",      "friend",    "global",       "goto",
    "if",      "in",        "int",     "is",        "it",           "iterating",
    "label",   "misplaced", "mod",     "new",       "nil",          "noescape",
    "not",     "null",      "od",      "overrides", "owned",        "readonly",
    "result",  "return",    "self",    "skip",      "super",        "then",
    "throw",   "true",      "try",     "unit",      "untranslated", "var",
    "while",   "yrt",
};

} // namespace

ArrayRef<Modifier<Class>> classModifiers() { return ClassModifiers; }
ArrayRef<Modifier<Field>> fieldModifiers() { return FieldModifiers; }
ArrayRef<Modifier<Function>> functionModifiers() { return FunctionModifiers; }

StringRef actionName(Action Does) {
  return ActionWords[static_cast<unsigned>(Does)];
}

bool isKeyword(StringRef Word) {
  return std::binary_search(std::begin(Keywords), std::end(Keywords), Word);
}

bool isModifier(StringRef Word) {
  auto IsWord = [Word](const auto &M) { return M.Word == Word; };
  return Word == "static" || any_of(ClassModifiers, IsWord) ||
         any_of(FieldModifiers, IsWord) || any_of(FunctionModifiers, IsWord);
}

} // namespace confine::core
