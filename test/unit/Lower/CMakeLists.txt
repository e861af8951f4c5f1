confine_add_unit_test(ConfineLowerTests
  AnnotationsTest.cpp
  CatalogTest.cpp

  LINK ConfineLower ConfineClang
  )
target_include_directories(ConfineLowerTests PRIVATE
                           ${PROJECT_SOURCE_DIR}/lib/Lower)
