confine_add_library(ConfineDriver USES_CLANG
  ConfigFile.cpp
  CoreFile.cpp
  Diagnose.cpp
  Driver.cpp
  Filter.cpp
  FilterBuilder.cpp
  Fixes.cpp
  Mistakes.cpp
  Options.cpp
  UnitChecker.cpp
  UnitySource.cpp
  UserHeaders.cpp

  LINK ConfineLower ConfineReport ConfineAnalysis ConfineSemantics
  )
