set(annotations ${PROJECT_SOURCE_DIR}/include/confine/annotations.h)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${annotations})
file(READ ${annotations} ANNOTATIONS_TEXT)
configure_file(AnnotationsText.h.in AnnotationsText.h @ONLY)

confine_add_library(ConfineInfer USES_CLANG
  Blame.cpp
  Census.cpp
  ConfigWriter.cpp
  Diff.cpp
  Edits.cpp
  Explanation.cpp
  Graph.cpp
  HeaderHome.cpp
  Infer.cpp
  IslandGraph.cpp
  Manual.cpp
  Proposal.cpp
  SourceMarker.cpp
  Study.cpp
  Trial.cpp
  Walk.cpp

  LINK ConfineProject
  )
target_include_directories(ConfineInfer PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
