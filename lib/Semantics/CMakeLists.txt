confine_add_library(ConfineSemantics
  Clients.cpp
  Comparison.cpp
  Equivalence.cpp
  HeapGraph.cpp
  Interpreter.cpp
  IslandMonitor.cpp
  PaperMonitor.cpp
  Reach.cpp
  State.cpp
  LINK ConfineCore
  )
