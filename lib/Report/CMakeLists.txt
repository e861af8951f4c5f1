confine_add_library(ConfineReport
  Suppression.cpp
  TextFile.cpp

  LINK ConfineAnalysis ConfineCore
  )
