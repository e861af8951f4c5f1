confine_add_library(ConfineLower USES_CLANG
  Annotations.cpp
  Attributes.cpp
  Builder.cpp
  Callables.cpp
  Calls.cpp
  Conditions.cpp
  Construction.cpp
  Copying.cpp
  Destructors.cpp
  Elements.cpp
  Expressions.cpp
  FreedFields.cpp
  Implicit.cpp
  Islands.cpp
  Library.cpp
  LibraryTable.cpp
  Lower.cpp
  MarkChecker.cpp
  MarkTable.cpp
  Matching.cpp
  NamePattern.cpp
  Names.cpp
  Objects.cpp
  Patterns.cpp
  Published.cpp
  Roots.cpp
  Shapes.cpp
  SideEffects.cpp
  Signatures.cpp
  StatementSearch.cpp
  Statements.cpp
  Symbols.cpp
  UnknownFlows.cpp

  LINK ConfineCore
  )
