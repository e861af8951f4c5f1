// The plugin does not change what the compiler generates.

// RUN: clang++ -std=c++17 -w -c -O0 -g %s -o %t.plain.o
// RUN: %clangxx -std=c++17 -c -O0 -g %s -o %t.checked.o 2>&1 | FileCheck %s
// RUN: cmp %t.plain.o %t.checked.o

// RUN: clang++ -std=c++17 -w -c -O2 %s -o %t.plain.o
// RUN: %clangxx -std=c++17 -c -O2 %s -o %t.checked.o 2>&1 | FileCheck %s
// RUN: cmp %t.plain.o %t.checked.o

// CHECK: [confine-return]

#include <memory>
#include <vector>

template <class T> class [[conf::owner]] Stack {
  struct [[conf::rep]] Node {
    T value;
    std::unique_ptr<Node> next;
  };
  std::unique_ptr<Node> top;
  [[conf::rep]] std::vector<int> sizes;
  [[conf::client]] int tag = 0;

public:
  class [[conf::view]] Cursor {};
  virtual ~Stack() = default;
  void push(T value) { link(new Node{value, std::move(top)}); }
  [[conf::module]] void link(Node *node) { top.reset(node); }
  [[conf::allow]] void *raw() { return top.get(); }
  std::vector<int> &leak() { return sizes; }
};

template class Stack<int>;
bool use(Stack<char> &stack) {
  stack.push('a');
  return stack.raw() != nullptr;
}
