# The target Confine::Annotations, for <confine/annotations.h>. This folder is a
# project of its own, which needs neither LLVM nor a compiler.
cmake_minimum_required(VERSION 3.20)
project(ConfineAnnotations LANGUAGES NONE)

# One library may fetch just this, and the project around it all of Confine.
if(TARGET Confine::Annotations)
  return()
endif()

add_library(ConfineAnnotations INTERFACE)
add_library(Confine::Annotations ALIAS ConfineAnnotations)
set_target_properties(ConfineAnnotations PROPERTIES EXPORT_NAME Annotations)
target_include_directories(ConfineAnnotations INTERFACE
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}> $<INSTALL_INTERFACE:include>)

install(FILES confine/annotations.h
        DESTINATION include/confine COMPONENT Confine)
install(TARGETS ConfineAnnotations EXPORT ConfineAnnotations)
install(EXPORT ConfineAnnotations NAMESPACE Confine::
        FILE ConfineAnnotationsConfig.cmake
        DESTINATION share/cmake/ConfineAnnotations COMPONENT Confine)
