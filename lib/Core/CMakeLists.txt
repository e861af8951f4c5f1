confine_add_library(ConfineCore Program.cpp)
