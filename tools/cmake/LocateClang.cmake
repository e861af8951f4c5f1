# Sets CONFINE_LLVM_PREFIX to the installation that the plugin is built for.
# This runs before project(), so that its Clang can also be the compiler.

if(CONFINE_LLVM_VERSION)
  find_program(clang NAMES clang++-${CONFINE_LLVM_VERSION} clang++ NO_CACHE
               HINTS /usr/lib/llvm-${CONFINE_LLVM_VERSION}/bin)
elseif(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
  set(clang ${CMAKE_CXX_COMPILER})
else()
  find_program(clang NAMES clang++ NO_CACHE)
endif()
if(NOT clang)
  message(FATAL_ERROR "Confine needs clang++, but there is none on the PATH.")
endif()

# The compiler may be a wrapper, so ask it: PREFIX/lib/clang/VERSION.
execute_process(COMMAND ${clang} -print-resource-dir
                OUTPUT_VARIABLE CONFINE_RESOURCE_DIR
                OUTPUT_STRIP_TRAILING_WHITESPACE)
get_filename_component(CONFINE_LLVM_PREFIX "${CONFINE_RESOURCE_DIR}/../../.."
                       ABSOLUTE)
get_filename_component(version "${CONFINE_RESOURCE_DIR}" NAME)
string(REGEX MATCH "^[0-9]+" CONFINE_LLVM_MAJOR "${version}")
if(CONFINE_LLVM_VERSION AND NOT CONFINE_LLVM_VERSION EQUAL CONFINE_LLVM_MAJOR)
  message(FATAL_ERROR "CONFINE_LLVM_VERSION is ${CONFINE_LLVM_VERSION}, but "
          "there is no clang++-${CONFINE_LLVM_VERSION} on the PATH.")
endif()
set(CONFINE_LLVM_BIN ${CONFINE_LLVM_PREFIX}/bin)

if(NOT CMAKE_CXX_COMPILER AND NOT DEFINED ENV{CXX})
  set(CMAKE_C_COMPILER ${CONFINE_LLVM_BIN}/clang CACHE FILEPATH "C compiler")
  set(CMAKE_CXX_COMPILER ${CONFINE_LLVM_BIN}/clang++
      CACHE FILEPATH "C++ compiler")
endif()
