// Options as plugin arguments.

// RUN: %check %s 2>&1 | count 0
// RUN: %check %s %arg-owner=ns::Missing 2>&1 | count 0
// RUN: %check %s %arg-owner=ns::Box 2>&1 | FileCheck %s --check-prefixes=RETURN,READ
// RUN: %check %s '%arg-owner=*' 2>&1 | FileCheck %s --check-prefixes=RETURN,READ
// RUN: %check %s %arg-owner=ns::Box %arg-checks=all,-readonly 2>&1 \
// RUN:   | FileCheck %s --check-prefix=RETURN --implicit-check-not=warning:
// RUN: %check %s %arg-owner=ns::Box %arg-checks=-all,confine-readonly 2>&1 \
// RUN:   | FileCheck %s --check-prefix=READ --implicit-check-not=warning:
// RUN: %check %s %arg-owner=ns::Box %arg-allow=ns::Box::get 2>&1 \
// RUN:   | FileCheck %s --check-prefix=READ --implicit-check-not=warning:
// RUN: %check %s %arg-owner=ns::Box %arg-client=ns::Box::value 2>&1 | count 0

namespace ns {
class Box {
  int value;

public:
  // RETURN: [[@LINE+1]]:{{[0-9]+}}: warning: {{.*}} [confine-return]
  int *get() { return &value; }
  // READ: [[@LINE+1]]:{{[0-9]+}}: warning: {{.*}} [confine-readonly]
  const int *peek() const { return &value; }
};
} // namespace ns

// RUN: %check %s %arg-owner=ns::Box %arg-dump-core 2>/dev/null | FileCheck %s --check-prefix=DUMP
// DUMP: class {{.*}}Box

// RUN: not %check %s %arg-onwer=A 2>&1 | FileCheck %s --check-prefix=KEY
// KEY: error: confine: unknown option 'onwer'; did you mean 'owner'?
// RUN: not %check %s %arg-checks=-retrun 2>&1 | FileCheck %s --check-prefix=NAME
// NAME: error: confine: unknown check 'retrun'; did you mean 'return'?
// RUN: not %check %s %arg-rules=strictest 2>&1 | FileCheck %s --check-prefix=RULES
// RULES: error: confine: unknown rules 'strictest'; expected one of flow, paper
// RUN: not %check %s %arg-owner 2>&1 | FileCheck %s --check-prefix=EMPTY
// EMPTY: error: confine: option 'owner' needs a value
// RUN: not %check %s '%arg-owner=Box<int>' 2>&1 | FileCheck %s --check-prefix=ARGS
// ARGS: error: confine: 'Box<int>': name a template without its arguments
// RUN: not %check %s %arg-owner=ns:Box 2>&1 | FileCheck %s --check-prefix=COLON
// COLON: error: confine: 'ns:Box' is not a qualified name
// RUN: not %check %s %arg-config=absent.yaml 2>&1 | FileCheck %s --check-prefix=FILE
// FILE: error: confine: cannot read 'absent.yaml'
