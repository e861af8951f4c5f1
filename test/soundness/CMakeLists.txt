add_executable(confine-soundness
  CxxPrinter.cpp
  Generator.cpp
  Idioms.cpp
  Main.cpp
  Plan.cpp
  Pruning.cpp
  Trial.cpp
  )
target_link_libraries(confine-soundness PRIVATE ConfineAnalysis ConfineSemantics
                      ConfineLLVM)
