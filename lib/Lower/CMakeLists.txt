confine_add_library(ConfineLower USES_CLANG
  Annotations.cpp
  Attributes.cpp
  MarkChecker.cpp
  MarkTable.cpp
  NamePattern.cpp

  LINK ConfineCore
  )
