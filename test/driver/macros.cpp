// <confine/annotations.h> is silent without the plugin, and works with it.

// RUN: clang++ -std=c++11 -fsyntax-only -Wall -Wextra -pedantic -Werror -I%root/include %s
// RUN: clang++ -std=c++03 -fsyntax-only -Wall -Wextra -pedantic -Werror -I%root/include %s
// RUN: c++ -fsyntax-only -Wall -Wextra -pedantic -Werror -I%root/include %s
// RUN: %check %s 2>&1 | FileCheck %s --implicit-check-not=warning:

// The preprocessor needs no plugin, as on a build farm.
// RUN: clang++ -E -I%root/include %s -o %t.ii
// RUN: %check %t.ii 2>&1 | FileCheck %s --implicit-check-not=warning:

// The marks survive in a precompiled header.
// RUN: %clangxx -std=c++17 -w -x c++-header %s -o %t.pch
// RUN: %check -include-pch %t.pch -x c++ /dev/null 2>&1 | FileCheck %s

#include <confine/annotations.h>

class CONF_OWNER Box {
  struct CONF_REP Node {};
  CONF_REP int *buffer;
  CONF_CLIENT int tag;
  Box(const Box &);
  Box &operator=(const Box &);

public:
  class CONF_VIEW Cursor {};
  int *label() { return &tag; }
  CONF_MODULE int *inside() { return buffer; }
  CONF_ALLOW int *deliberate() { return buffer; }
  // CHECK: macros.cpp:[[@LINE+1]]:{{[0-9]+}}: warning: {{.*}} [confine-return]
  int *leak() { return buffer; }
};
