confine_add_library(ConfineAnalysis
  Comparable.cpp
  PaperRules.cpp
  Premises.cpp
  LINK ConfineCore
  )
