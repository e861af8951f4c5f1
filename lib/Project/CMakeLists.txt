configure_file(BuildInfo.h.in include/confine/Project/BuildInfo.h @ONLY)

confine_add_library(ConfineProject USES_CLANG
  Cache.cpp
  Changes.cpp
  Check.cpp
  CompileFlags.cpp
  Compiler.cpp
  Database.cpp
  Inputs.cpp
  Islands.cpp
  Linking.cpp
  Overwrite.cpp
  Parse.cpp
  PrecompiledHeaders.cpp
  Project.cpp
  ProjectLocator.cpp
  Publisher.cpp
  Runner.cpp
  Shard.cpp
  Survey.cpp
  SurveyJson.cpp
  Translate.cpp
  UnusedSuppressions.cpp
  Verdicts.cpp
  Views.cpp
  Workers.cpp

  LINK ConfineDriver
  )
target_include_directories(ConfineProject PUBLIC
                           ${CMAKE_CURRENT_BINARY_DIR}/include)
