option(CONFINE_FUZZ "Build confine-parser-fuzzer, which needs libFuzzer" OFF)

if(CONFINE_FUZZ)
  add_executable(confine-parser-fuzzer ParserFuzzer.cpp)
  target_link_options(confine-parser-fuzzer PRIVATE -fsanitize=fuzzer)
  foreach(target ConfineCore ConfineSemantics)
    target_compile_options(${target} PRIVATE -fsanitize=fuzzer-no-link)
  endforeach()
else()
  # It is still compiled, so that it keeps up with the libraries.
  add_library(confine-parser-fuzzer OBJECT ParserFuzzer.cpp)
endif()
target_link_libraries(confine-parser-fuzzer PRIVATE ConfineAnalysis
                      ConfineSemantics ConfineLLVM)
