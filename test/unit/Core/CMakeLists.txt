confine_add_unit_test(ConfineCoreTests
  LinkTest.cpp
  ParserTest.cpp
  TypingTest.cpp
  LINK ConfineCore
  )
