confine_add_library(ConfineDriver USES_CLANG
  ConfigFile.cpp
  CoreFile.cpp
  Diagnose.cpp
  Directives.cpp
  Driver.cpp
  Filter.cpp
  FilterBuilder.cpp
  Fixes.cpp
  Indexing.cpp
  Mistakes.cpp
  Options.cpp
  SourceIndex.cpp
  SuppressAttributes.cpp
  UnitChecker.cpp
  UnitySource.cpp
  UserHeaders.cpp

  LINK ConfineLower ConfineReport ConfineAnalysis ConfineSemantics
  )
