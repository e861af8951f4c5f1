confine_add_unit_test(ConfineProjectTests
  AssumptionTest.cpp
  BaselineTest.cpp
  SarifTest.cpp
  VerdictsTest.cpp

  LINK ConfineProject ConfineClang
  )
target_include_directories(ConfineProjectTests PRIVATE
                           ${PROJECT_SOURCE_DIR}/lib/Project)
