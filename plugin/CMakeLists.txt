# A plugin takes LLVM and Clang from the process that loads it.
add_library(ConfinePlugin MODULE Plugin.cpp)
target_link_libraries(ConfinePlugin PRIVATE ConfineDriver)
target_link_options(ConfinePlugin PRIVATE LINKER:-Bsymbolic-functions)
set_target_properties(ConfinePlugin PROPERTIES OUTPUT_NAME Confine)
