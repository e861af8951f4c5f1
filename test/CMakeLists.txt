find_package(Python3 REQUIRED COMPONENTS Interpreter)
find_file(CONFINE_LIT NAMES lit.py lit NO_DEFAULT_PATH
          PATHS ${CONFINE_LLVM_PREFIX}/build/utils/lit ${CONFINE_LLVM_BIN})
find_program(CONFINE_LIT NAMES lit llvm-lit)
if(NOT CONFINE_LIT)
  message(FATAL_ERROR "The tests need lit (on Debian, in "
          "llvm-${LLVM_VERSION_MAJOR}-tools). -DCONFINE_BUILD_TESTS=OFF builds "
          "without them.")
endif()

configure_file(lit.site.cfg.py.in lit.site.cfg.py @ONLY)
# `build/bin/confine-lit test/driver` runs a part of the suite.
configure_file(confine-lit.in ${PROJECT_BINARY_DIR}/bin/confine-lit @ONLY
               FILE_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
add_test(NAME lit COMMAND ${PROJECT_BINARY_DIR}/bin/confine-lit -sv
         ${CMAKE_CURRENT_SOURCE_DIR})

add_subdirectory(fuzz)
add_subdirectory(soundness)
add_subdirectory(unit)
