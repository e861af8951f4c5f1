confine_add_library(ConfineAnalysis
  Comparable.cpp
  Declarations.cpp
  Explain.cpp
  Facts.cpp
  Flow.cpp
  Graph.cpp
  Instantiation.cpp
  Memory.cpp
  PaperRules.cpp
  Premises.cpp
  References.cpp
  Regions.cpp
  Roles.cpp
  Safety.cpp
  State.cpp
  Summarize.cpp
  Summary.cpp
  Transfer.cpp

  LINK ConfineCore
  )
