# A plugin takes LLVM and Clang from the process that loads it.
#
# Another version of Clang lacks some of those symbols, and the loader would
# fail with a mangled name for a message. So the references are made weak, which
# lets the plugin load far enough for Load.cpp to name the real cause.
function(confine_add_plugin target name source)
  add_library(${target}Objects OBJECT ${source})
  target_link_libraries(${target}Objects PRIVATE ConfineHeaders)
  set(inputs $<TARGET_OBJECTS:${target}Objects>)
  foreach(library Driver Lower Report Analysis Core)
    list(APPEND inputs $<TARGET_FILE:Confine${library}>)
  endforeach()
  set(object ${CMAKE_CURRENT_BINARY_DIR}/${name}.o)
  add_custom_command(OUTPUT ${object}
    COMMAND ${CMAKE_LINKER} -r -o ${object} --start-group ${inputs} --end-group
    COMMAND ${CMAKE_OBJCOPY} --wildcard
            --weaken-symbols=${CMAKE_CURRENT_SOURCE_DIR}/HostSymbols.txt
            ${object}
    DEPENDS ${inputs} ${target}Objects HostSymbols.txt
    COMMAND_EXPAND_LISTS VERBATIM)

  add_library(${target} MODULE Load.cpp ${object})
  target_link_libraries(${target} PRIVATE ConfineHeaders)
  target_link_options(${target} PRIVATE LINKER:-Bsymbolic-functions)
  set_target_properties(${target} PROPERTIES OUTPUT_NAME ${name})
  install(TARGETS ${target} LIBRARY DESTINATION lib COMPONENT Confine)
endfunction()

confine_add_plugin(ConfinePlugin Confine Plugin.cpp)

# Clang cannot load a library that refers to clang-tidy, hence a second one.
if(EXISTS ${CONFINE_LLVM_PREFIX}/include/clang-tidy/ClangTidyCheck.h)
  confine_add_plugin(ConfineTidy ConfineTidy TidyModule.cpp)
else()
  message(STATUS "Confine: no clang-tidy headers, so no libConfineTidy.so")
endif()
