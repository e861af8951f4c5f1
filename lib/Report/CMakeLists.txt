confine_add_library(ConfineReport
  Baseline.cpp
  Diagnostic.cpp
  Dot.cpp
  ExitCode.cpp
  Sarif.cpp
  Messages.cpp
  Paths.cpp
  Suppression.cpp
  TextFile.cpp

  LINK ConfineAnalysis ConfineCore
  )
