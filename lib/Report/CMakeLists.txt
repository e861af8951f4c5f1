confine_add_library(ConfineReport
  Baseline.cpp
  Diagnostic.cpp
  Sarif.cpp
  Messages.cpp
  Suppression.cpp
  TextFile.cpp

  LINK ConfineAnalysis ConfineCore
  )
