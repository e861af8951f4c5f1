confine_add_unit_test(ConfineProjectTests
  AssumptionTest.cpp
  BaselineTest.cpp

  LINK ConfineProject ConfineClang
  )
