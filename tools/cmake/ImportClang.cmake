# Defines the targets through which Confine uses LLVM and Clang:
#   ConfineHeaders  the include paths, which is all that a plugin may use
#   ConfineLLVM     LLVM's library, for executables
#   ConfineClang    Clang's library too

if(CONFINE_LLVM_MAJOR LESS 14)
  message(FATAL_ERROR "Confine needs Clang 14 or later; "
          "${CONFINE_LLVM_PREFIX} holds version ${CONFINE_LLVM_MAJOR}.")
endif()

find_package(LLVM QUIET CONFIG PATHS ${CONFINE_LLVM_PREFIX} NO_DEFAULT_PATH)
find_package(Clang QUIET CONFIG PATHS ${CONFINE_LLVM_PREFIX} NO_DEFAULT_PATH)
if(NOT LLVM_FOUND OR NOT Clang_FOUND)
  set(n ${CONFINE_LLVM_MAJOR})
  message(FATAL_ERROR "The development files of LLVM and Clang are not under "
          "${CONFINE_LLVM_PREFIX}. On Debian, install llvm-${n}-dev, "
          "libclang-${n}-dev and libclang-cpp${n}-dev.")
endif()
if(NOT LLVM_VERSION_MAJOR EQUAL CONFINE_LLVM_MAJOR)
  message(FATAL_ERROR "This folder was configured for LLVM "
          "${LLVM_VERSION_MAJOR}. Use a new one for ${CONFINE_LLVM_MAJOR}.")
endif()
message(STATUS "Confine: building for LLVM ${LLVM_PACKAGE_VERSION}")

add_library(ConfineHeaders INTERFACE)
target_include_directories(ConfineHeaders INTERFACE
                           ${PROJECT_SOURCE_DIR}/include)
set(headers ${LLVM_INCLUDE_DIRS} ${CLANG_INCLUDE_DIRS})
if(EXISTS ${LLVM_INCLUDE_DIR}/cxxabi.h)
  # That is libc++abi's, and would hide the one that libstdc++ needs.
  set(headers ${PROJECT_BINARY_DIR}/llvm-include)
  file(MAKE_DIRECTORY ${headers})
  foreach(part clang clang-c clang-tidy llvm llvm-c)
    file(CREATE_LINK ${LLVM_INCLUDE_DIR}/${part} ${headers}/${part} SYMBOLIC)
  endforeach()
endif()
target_include_directories(ConfineHeaders SYSTEM INTERFACE ${headers})
if(NOT LLVM_ENABLE_RTTI)
  target_compile_options(ConfineHeaders INTERFACE -fno-rtti)
endif()

find_package(Threads REQUIRED)
add_library(ConfineLLVM INTERFACE)
target_link_libraries(ConfineLLVM INTERFACE ConfineHeaders LLVM
                      Threads::Threads)

add_library(ConfineClang INTERFACE)
target_link_libraries(ConfineClang INTERFACE clang-cpp ConfineLLVM)
