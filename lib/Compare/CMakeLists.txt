confine_add_library(ConfineCompare USES_CLANG
  Classes.cpp
  Difference.cpp
  Interface.cpp
  Programs.cpp
  Signature.cpp

  LINK ConfineInfer
  )
