# confine_enable(TARGET [CONFIG file] [OPTIONS key=value...])
#
# Checks the C++ of TARGET as it compiles, and lets it include
# <confine/annotations.h>. With a compiler other than Clang, only the header is
# provided. An INTERFACE target compiles nothing, so the targets that link it
# are checked.
function(confine_enable target)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "CONFIG" "OPTIONS")
  if(ARG_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "confine_enable: unknown argument "
            "'${ARG_UNPARSED_ARGUMENTS}'; expected CONFIG or OPTIONS.")
  endif()
  get_target_property(aliased ${target} ALIASED_TARGET)
  if(aliased)
    set(target ${aliased})
  endif()
  get_target_property(type ${target} TYPE)
  set(header_scope PUBLIC)
  set(flag_scope PRIVATE)
  if(type STREQUAL "INTERFACE_LIBRARY")
    set(header_scope INTERFACE)
    set(flag_scope INTERFACE)
  endif()
  set(include
      $<TARGET_PROPERTY:Confine::Annotations,INTERFACE_INCLUDE_DIRECTORIES>)
  target_include_directories(${target} ${header_scope}
                             $<BUILD_INTERFACE:${include}>)

  get_target_property(major Confine::Plugin CONFINE_LLVM_MAJOR)
  if(NOT CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
    message(WARNING "confine_enable: ${target} is not checked, since the "
            "compiler is ${CMAKE_CXX_COMPILER_ID}. Use clang++-${major}, or run "
            "'confine check -p ${CMAKE_BINARY_DIR}'.")
    return()
  endif()
  if(NOT CMAKE_CXX_COMPILER_VERSION MATCHES "^${major}\\.")
    message(FATAL_ERROR "confine_enable: this Confine is built for Clang "
            "${major}, but the compiler is Clang ${CMAKE_CXX_COMPILER_VERSION}.")
  endif()

  if(ARG_CONFIG)
    get_filename_component(configs "${ARG_CONFIG}" ABSOLUTE)
    list(APPEND ARG_OPTIONS "config=${configs}")
  else()
    _confine_find_configs(${target} configs)
  endif()
  set(flags -fplugin=$<TARGET_FILE:Confine::Plugin>)
  _confine_find_baselines("${configs}" baselines)
  foreach(option IN LISTS ARG_OPTIONS)
    # The compiler runs in the build folder.
    if(option MATCHES "^(baseline|exclude|library)=(.+)")
      set(key ${CMAKE_MATCH_1})
      string(REPLACE "," ";" paths "${CMAKE_MATCH_2}")
      list(TRANSFORM paths PREPEND "${CMAKE_CURRENT_SOURCE_DIR}/" REGEX "^[^/]")
      if(key STREQUAL "baseline" AND EXISTS "${paths}")
        list(APPEND baselines "${paths}")
      endif()
      list(JOIN paths "," paths)
      set(option "${key}=${paths}")
    endif()
    list(APPEND flags "-fplugin-arg-confine-${option}")
  endforeach()
  # A compiler cache does not know that the plugin reads these files. It does
  # hash the command line, so their digests go there.
  foreach(config IN LISTS configs baselines)
    file(MD5 "${config}" digest)
    list(APPEND flags "-fplugin-arg-confine_cache-${digest}")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${config}")
  endforeach()
  target_compile_options(${target} ${flag_scope}
    "$<BUILD_INTERFACE:$<$<COMPILE_LANGUAGE:CXX>:${flags}>>")
  if(TARGET ConfinePluginBuilt)
    add_dependencies(${target} ConfinePluginBuilt)
  endif()
endfunction()

# The existing files that the key `baseline` names in CONFIGS.
function(_confine_find_baselines configs result)
  set(baselines "")
  foreach(config IN LISTS configs)
    file(READ "${config}" text)
    if(text MATCHES "(^|\n)baseline:[ \t]*[\"']?([^\"'#\r\n]+)")
      string(STRIP "${CMAKE_MATCH_2}" path)
      get_filename_component(folder "${config}" DIRECTORY)
      get_filename_component(path "${path}" ABSOLUTE BASE_DIR "${folder}")
      if(EXISTS "${path}")
        list(APPEND baselines "${path}")
      endif()
    endif()
  endforeach()
  set(${result} "${baselines}" PARENT_SCOPE)
endfunction()

# The .confine.yaml files in and above the folders of the target's sources.
function(_confine_find_configs target result)
  get_target_property(base ${target} SOURCE_DIR)
  get_target_property(sources ${target} SOURCES)
  list(FILTER sources EXCLUDE REGEX "[$<>]")
  set(visited "")
  set(configs "")
  foreach(source IN LISTS sources ITEMS CMakeLists.txt)
    get_filename_component(folder "${source}" ABSOLUTE BASE_DIR "${base}")
    get_filename_component(folder "${folder}" DIRECTORY)
    while(NOT folder IN_LIST visited)
      list(APPEND visited "${folder}")
      # As a glob, it also notices a file that appears later.
      file(GLOB found CONFIGURE_DEPENDS "${folder}/.confine.yaml")
      list(APPEND configs ${found})
      get_filename_component(folder "${folder}" DIRECTORY)
    endwhile()
  endforeach()
  set(${result} "${configs}" PARENT_SCOPE)
endfunction()
