confine_add_unit_test(ConfineAnalysisTests
  ApplicationTest.cpp
  CommandTest.cpp
  LatticeTest.cpp
  LimitTest.cpp
  LINK ConfineAnalysis
  )
target_include_directories(ConfineAnalysisTests
                           PRIVATE ${PROJECT_SOURCE_DIR}/lib/Analysis)
