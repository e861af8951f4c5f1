configure_file(BuildInfo.h.in include/confine/Project/BuildInfo.h @ONLY)

confine_add_library(ConfineProject USES_CLANG
  Check.cpp
  CompileFlags.cpp
  Compiler.cpp
  Linking.cpp
  Project.cpp
  Publisher.cpp
  Runner.cpp
  Shard.cpp
  Survey.cpp
  Workers.cpp

  LINK ConfineDriver
  )
target_include_directories(ConfineProject PUBLIC
                           ${CMAKE_CURRENT_BINARY_DIR}/include)
