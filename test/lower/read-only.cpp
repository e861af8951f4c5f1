// A constant does not make a reference read-only if what it owns can be written.
// RUN: %check -w %arg-dump-core %s | FileCheck %s

#include <memory>
#include <vector>

class [[conf::owner]] Shelf {
  std::unique_ptr<int> one;
  std::unique_ptr<const int> fixed;
  std::vector<std::unique_ptr<int>> many;
  std::vector<int> plain;

public:
  // CHECK: {{^ *}}any `getOne() const`
  const auto &getOne() const { return one; }
  // CHECK: readonly any `getFixed() const`
  const auto &getFixed() const { return fixed; }
  // CHECK: {{^ *}}any `getMany() const`
  const auto &getMany() const { return many; }
  // CHECK: readonly any `getPlain() const`
  const auto &getPlain() const { return plain; }
};
