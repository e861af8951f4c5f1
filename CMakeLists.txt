cmake_minimum_required(VERSION 3.20)

set(CONFINE_LLVM_VERSION "" CACHE STRING
    "Major version of the Clang to build for; empty means the one in use")
include(tools/cmake/LocateClang.cmake)

project(Confine VERSION 0.1.0 LANGUAGES C CXX
        DESCRIPTION "Checks that C++ classes keep their internals to themselves")
string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}"
       CONFINE_IS_TOP_LEVEL)

option(CONFINE_BUILD_TESTS "Build the tests" ${CONFINE_IS_TOP_LEVEL})
option(CONFINE_WERROR "Treat warnings as errors" ${CONFINE_IS_TOP_LEVEL})
option(CONFINE_PRECOMPILE "Precompile Clang's AST headers" ON)
option(CONFINE_SANITIZE "Build with ASan, UBSan and assertions" OFF)

include(tools/cmake/ImportClang.cmake)
include(tools/cmake/Targets.cmake)

foreach(library Core Semantics Analysis Lower Report Driver Project Infer Compare)
  add_subdirectory(lib/${library})
endforeach()
add_subdirectory(plugin)
add_subdirectory(tools/confine)
include(tools/cmake/Package.cmake)

if(CONFINE_BUILD_TESTS)
  enable_testing()
  add_subdirectory(test)
endif()
