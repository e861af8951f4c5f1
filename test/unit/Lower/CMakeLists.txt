confine_add_unit_test(ConfineLowerTests
  AnnotationsTest.cpp

  LINK ConfineLower ConfineClang
  )
