add_executable(confine-soundness
  Bodies.cpp
  CxxPrinter.cpp
  FieldIdioms.cpp
  Generator.cpp
  Idioms.cpp
  Main.cpp
  Operands.cpp
  Plan.cpp
  Pruning.cpp
  Trial.cpp
  )
target_link_libraries(confine-soundness PRIVATE ConfineAnalysis ConfineSemantics
                      ConfineLLVM)
