set(CONFINE_MANUAL_URL "file:///usr/share/doc/confine/docs" CACHE STRING
    "The address of the manual, for the links in SARIF")
foreach(text ${PROJECT_SOURCE_DIR}/docs/checks.md Page.css Page.js)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${text})
  get_filename_component(name ${text} NAME)
  file(READ ${text} ${name})
endforeach()
configure_file(ManualText.h.in ManualText.h @ONLY)
configure_file(PageText.h.in PageText.h @ONLY)

confine_add_library(ConfineReport
  Baseline.cpp
  CodeClimate.cpp
  Color.cpp
  Diagnostic.cpp
  Dot.cpp
  ExitCode.cpp
  Html.cpp
  LineHash.cpp
  Manual.cpp
  Messages.cpp
  Paths.cpp
  Sarif.cpp
  Suppression.cpp
  TextFile.cpp

  LINK ConfineAnalysis ConfineCore
  )
target_include_directories(ConfineReport PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
