// Code that no method of an island calls is translated if it can touch rep.
// RUN: %check %s 2>&1 | FileCheck %s --implicit-check-not=warning:

struct [[conf::rep]] Cell {};
int *outside;

class [[conf::owner]] Single {
  int value;
  static Single one;
  static int *published;
};
// CHECK-DAG: :[[#@LINE+1]]:{{.*}} warning: {{.*}} [confine-store]
int *Single::published = outside = &one.value;

void client() {
  struct Local {
    // CHECK-DAG: :[[#@LINE+1]]:{{.*}} warning: {{.*}} [confine-new]
    static void make() { delete new Cell; }
  };
}
