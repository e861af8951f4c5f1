confine_add_unit_test(ConfineSemanticsTests
  EquivalenceTest.cpp
  InterpreterTest.cpp
  LINK ConfineSemantics
  )
