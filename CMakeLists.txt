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

foreach(folder lib/Core lib/Semantics lib/Analysis lib/Lower lib/Report
               lib/Driver plugin tools/confine)
  get_filename_component(name ${folder} NAME)
  if(folder MATCHES "Report|Driver|plugin" AND NOT
     (EXISTS ${PROJECT_SOURCE_DIR}/include/confine/Report/Messages.h AND
      EXISTS ${PROJECT_SOURCE_DIR}/include/confine/Core/Printer.h))
    add_library(Confine${name} INTERFACE)
  elseif(EXISTS ${PROJECT_SOURCE_DIR}/${folder}/CMakeLists.txt)
    add_subdirectory(${folder})
  else()
    add_library(Confine${name} INTERFACE)
  endif()
endforeach()
file(GLOB folders CONFIGURE_DEPENDS lib/*/CMakeLists.txt plugin/CMakeLists.txt
     include/confine/*/Messages.h include/confine/*/Printer.h
     tools/*/CMakeLists.txt test/unit/*/CMakeLists.txt)

if(CONFINE_BUILD_TESTS)
  enable_testing()
  add_subdirectory(test)
endif()
