configure_file(BuildInfo.h.in BuildInfo.h @ONLY)

set(annotations ${PROJECT_SOURCE_DIR}/include/confine/annotations.h)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${annotations})
file(READ ${annotations} ANNOTATIONS_TEXT)
configure_file(Adopt/AnnotationsText.h.in AnnotationsText.h @ONLY)

# A library, since an executable cannot share the precompiled header.
confine_add_library(ConfineCommands USES_CLANG
  Adopt/Allocations.cpp
  Adopt/Census.cpp
  Adopt/CompareCommand.cpp
  Adopt/ConfigWriter.cpp
  Adopt/Difference.cpp
  Adopt/Edits.cpp
  Adopt/GraphCommand.cpp
  Adopt/HeaderHome.cpp
  Adopt/InferCommand.cpp
  Adopt/Interface.cpp
  Adopt/IslandGraph.cpp
  Adopt/Proposal.cpp
  Adopt/Signature.cpp
  Adopt/SourceMarker.cpp
  Adopt/Trial.cpp
  Adopt/Walk.cpp
  Blame.cpp
  CheckCommand.cpp
  Command.cpp
  CompileFlags.cpp
  CoreCommand.cpp
  CoreOptions.cpp
  Linking.cpp
  Output.cpp
  Project.cpp
  Runner.cpp
  Shard.cpp
  Survey.cpp

  LINK ConfineDriver ConfineSemantics
  )
target_include_directories(ConfineCommands PUBLIC ${CMAKE_CURRENT_BINARY_DIR}
                           ${CMAKE_CURRENT_SOURCE_DIR})

add_executable(confine Main.cpp)
target_link_libraries(confine PRIVATE ConfineCommands ConfineClang
                      ${CMAKE_DL_LIBS})
set_target_properties(confine PROPERTIES INSTALL_RPATH ${LLVM_LIBRARY_DIR})
install(TARGETS confine RUNTIME DESTINATION bin COMPONENT Confine)
