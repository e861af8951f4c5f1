// No wildcard makes an owner of a class that only borrows.
// RUN: %check %s '%arg-owner=*' 2>&1 | FileCheck %s --implicit-check-not=warning:
// RUN: %check %s %arg-owner=Cursor 2>&1 | FileCheck %s --check-prefix=NAMED

#include <string_view>

class Cursor {
  std::string_view text;
  int position;

public:
  // NAMED: :[[#@LINE+1]]:{{.*}} warning: {{.*}} [confine-return]
  int &at() { return position; }
};

class Counter {
  int count;

public:
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}} [confine-return]
  int &value() { return count; }
};

class Cell {
  int *held = new int;
  int reads;

public:
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}} [confine-return]
  int &count() { return reads; }
};
