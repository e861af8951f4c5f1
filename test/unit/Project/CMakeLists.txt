confine_add_unit_test(ConfineProjectTests
  AssumptionTest.cpp

  LINK ConfineProject ConfineClang
  )
