// RUN: %clangxx -c %s -o %t.o -ftime-trace -ftime-trace-granularity=0
// RUN: FileCheck %s < %t.json
// CHECK-DAG: "ConfineAnnotations"
// CHECK-DAG: "ConfineLower"
// CHECK-DAG: "ConfineSummaries"
// CHECK-DAG: "ConfineRules"
// CHECK-DAG: "ConfineReport"
class [[conf::owner]] Box { int value; public: int get() { return value; } };
