# What other projects get: by add_subdirectory or FetchContent, by
# `cmake --install` and find_package, or as a Debian package.

add_subdirectory(include)
set_target_properties(ConfinePlugin PROPERTIES
                      CONFINE_LLVM_MAJOR ${LLVM_VERSION_MAJOR})
add_library(Confine::Plugin ALIAS ConfinePlugin)
add_executable(Confine::Tool ALIAS confine)
# A dependency on a library only delays linking. One on this delays compiling.
add_custom_target(ConfinePluginBuilt)
add_dependencies(ConfinePluginBuilt ConfinePlugin)
include(${CMAKE_CURRENT_LIST_DIR}/ConfineEnable.cmake)

configure_file(tools/confine-clangd.in bin/confine-clangd @ONLY)

include(CMakePackageConfigHelpers)
configure_package_config_file(${CMAKE_CURRENT_LIST_DIR}/ConfineConfig.cmake.in
  ConfineConfig.cmake INSTALL_DESTINATION lib/cmake/Confine
  NO_SET_AND_CHECK_MACRO NO_CHECK_REQUIRED_COMPONENTS_MACRO)
write_basic_package_version_file(ConfineConfigVersion.cmake
                                 COMPATIBILITY SameMinorVersion)

install(PROGRAMS ${PROJECT_BINARY_DIR}/bin/confine-clangd
        DESTINATION bin COMPONENT Confine)
install(FILES ${PROJECT_BINARY_DIR}/ConfineConfig.cmake
              ${PROJECT_BINARY_DIR}/ConfineConfigVersion.cmake
              ${CMAKE_CURRENT_LIST_DIR}/ConfineEnable.cmake
        DESTINATION lib/cmake/Confine COMPONENT Confine)
install(FILES README.md LICENSE DESTINATION share/doc/confine COMPONENT Confine)
install(DIRECTORY docs DESTINATION share/doc/confine COMPONENT Confine)

if(CONFINE_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_NAME confine)
  set(CPACK_PACKAGE_CONTACT "The Confine project" CACHE STRING
      "The maintainer of the package")
  set(CPACK_PACKAGE_DESCRIPTION
      "A Clang plugin, a clang-tidy module, a clangd launcher and a tool.")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_RELEASE llvm${LLVM_VERSION_MAJOR})
  set(CPACK_DEBIAN_PACKAGE_DEPENDS
      "clang-${LLVM_VERSION_MAJOR}, libclang-cpp${LLVM_VERSION_MAJOR}")
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS
      "clang-tidy-${LLVM_VERSION_MAJOR}, clangd-${LLVM_VERSION_MAJOR}, git")
  include(CPack)
endif()
