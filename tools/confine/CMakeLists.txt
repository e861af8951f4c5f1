add_executable(confine Command.cpp Commands.cpp CoreOptions.cpp Flags.cpp
               Main.cpp)
target_link_libraries(confine PRIVATE ConfineCompare ConfineClang
                      ${CMAKE_DL_LIBS})
set_target_properties(confine PROPERTIES INSTALL_RPATH ${LLVM_LIBRARY_DIR})
install(TARGETS confine RUNTIME DESTINATION bin COMPONENT Confine)

set(manual ${PROJECT_BINARY_DIR}/confine.1)
add_custom_command(TARGET confine POST_BUILD BYPRODUCTS ${manual}
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/make-man-page $<TARGET_FILE:confine> ${manual}
  VERBATIM)
set_property(TARGET confine APPEND PROPERTY LINK_DEPENDS
  ${CMAKE_CURRENT_SOURCE_DIR}/make-man-page ${CMAKE_CURRENT_SOURCE_DIR}/confine.1.in)
install(FILES ${manual} DESTINATION share/man/man1 COMPONENT Confine)
install(FILES completion.bash RENAME confine
        DESTINATION share/bash-completion/completions COMPONENT Confine)
