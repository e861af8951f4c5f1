confine_add_library(ConfineSemantics
  Clients.cpp
  Comparison.cpp
  Effects.cpp
  Equivalence.cpp
  Evaluator.cpp
  HeapGraph.cpp
  Interpreter.cpp
  IslandMonitor.cpp
  PaperMonitor.cpp
  Reach.cpp
  Reps.cpp
  State.cpp
  LINK ConfineCore
  )
