confine_add_library(ConfineReport
  Baseline.cpp
  Diagnostic.cpp
  Sarif.cpp
  Suppression.cpp
  TextFile.cpp

  LINK ConfineAnalysis ConfineCore
  )
