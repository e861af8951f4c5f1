configure_file(BuildInfo.h.in BuildInfo.h @ONLY)

# A library, since an executable cannot share the precompiled header.
confine_add_library(ConfineCommands USES_CLANG
  CheckCommand.cpp
  Command.cpp
  CompileFlags.cpp
  CoreCommand.cpp
  CoreOptions.cpp
  CrossFile.cpp
  Output.cpp
  Project.cpp
  Runner.cpp
  Shard.cpp
  Survey.cpp

  LINK ConfineDriver ConfineSemantics
  )
target_include_directories(ConfineCommands PUBLIC ${CMAKE_CURRENT_BINARY_DIR})

add_executable(confine Main.cpp)
target_link_libraries(confine PRIVATE ConfineCommands ConfineClang
                      ${CMAKE_DL_LIBS})
set_target_properties(confine PROPERTIES INSTALL_RPATH ${LLVM_LIBRARY_DIR})
install(TARGETS confine RUNTIME DESTINATION bin COMPONENT Confine)
