confine_add_unit_test(ConfineSemanticsTests
  EquivalenceTest.cpp
  InterpreterTest.cpp
  MonitorTest.cpp
  LINK ConfineSemantics
  )
