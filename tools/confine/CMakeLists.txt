add_executable(confine Command.cpp Commands.cpp CoreOptions.cpp Flags.cpp
               Main.cpp)
target_link_libraries(confine PRIVATE ConfineCompare ConfineClang
                      ${CMAKE_DL_LIBS})
set_target_properties(confine PROPERTIES INSTALL_RPATH ${LLVM_LIBRARY_DIR})
install(TARGETS confine RUNTIME DESTINATION bin COMPONENT Confine)
