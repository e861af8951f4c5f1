# How Confine's own targets are compiled.

if(CONFINE_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

if(NOT CONFINE_IS_TOP_LEVEL)
  # The plugin runs inside the compiler, so the flags of the project around it,
  # such as a sanitizer or another standard library, must not reach it.
  string(TOUPPER "${CMAKE_BUILD_TYPE}" config)
  set(CMAKE_CXX_FLAGS "-O2 -DNDEBUG")
  set(CMAKE_CXX_FLAGS_${config} "")
  set(CMAKE_EXE_LINKER_FLAGS "")
  set(CMAKE_MODULE_LINKER_FLAGS "")
  set_directory_properties(PROPERTIES COMPILE_OPTIONS "" COMPILE_DEFINITIONS ""
                           LINK_OPTIONS "" EXCLUDE_FROM_ALL ON)
endif()

set(CMAKE_INTERPROCEDURAL_OPTIMIZATION OFF)
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ${CONFINE_IS_TOP_LEVEL})
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

add_compile_options(-Wall -Wextra -fno-semantic-interposition)
if(LLVM_VERSION_MAJOR GREATER_EQUAL 19)
  # These warn inside libstdc++ 12's stable_sort, and about parts of LLVM's
  # interface whose successors version 14 lacks.
  add_compile_options(-Wno-deprecated-declarations)
endif()
if(CONFINE_WERROR)
  add_compile_options(-Werror)
endif()
if(CONFINE_SANITIZE)
  # The vptr check would need type information that LLVM does not export.
  add_compile_options(-fsanitize=address,undefined -fno-sanitize=vptr
                      -fno-sanitize-recover=all -O1 -g1 -UNDEBUG)
  add_link_options(-fsanitize=address,undefined)
endif()

find_program(CONFINE_CCACHE ccache)
if(CONFINE_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  # Without these two settings ccache passes over users of a precompiled header.
  set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_SLOPPINESS=pch_defines,time_macros
      ${CONFINE_CCACHE})
  add_compile_options(
    "$<$<CXX_COMPILER_ID:Clang>:SHELL:-Xclang -fno-pch-timestamp>")
endif()

if(CONFINE_PRECOMPILE)
  file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/Precompiled.cpp CONTENT "")
  add_library(ConfinePrecompiled OBJECT ${PROJECT_BINARY_DIR}/Precompiled.cpp)
  target_link_libraries(ConfinePrecompiled PRIVATE ConfineHeaders)
  target_precompile_headers(ConfinePrecompiled PRIVATE
    <clang/AST/ASTContext.h> <clang/AST/Attr.h> <clang/AST/DeclCXX.h>
    <clang/AST/DeclFriend.h> <clang/AST/DeclTemplate.h> <clang/AST/ExprCXX.h>
    <clang/AST/StmtCXX.h> <clang/AST/StmtVisitor.h>
    <clang/Basic/SourceManager.h> <clang/Lex/Lexer.h>)
endif()

# confine_add_library(ConfineName [USES_CLANG] a.cpp b.cpp [LINK ConfineCore])
#
# A static library that can become part of a plugin, so it links no LLVM.
# USES_CLANG gives it the precompiled AST headers.
function(confine_add_library name)
  cmake_parse_arguments(ARG "USES_CLANG" "" "LINK" ${ARGN})
  add_library(${name} STATIC ${ARG_UNPARSED_ARGUMENTS})
  target_link_libraries(${name} PUBLIC ${ARG_LINK} ConfineHeaders)
  if(ARG_USES_CLANG AND CONFINE_PRECOMPILE)
    target_precompile_headers(${name} REUSE_FROM ConfinePrecompiled)
  endif()
endfunction()
