// What a callee without a body may return, and what the library converts.
// RUN: %check %s 2>&1 | FileCheck %s --implicit-check-not=warning:

#include <string>
#include <string_view>
#include <vector>

std::string_view trimmed(std::string_view);
char *copyOf(const char *);
struct Registry {
  static Registry &instance();
  int *latest;
};
class Bytes {
  struct Fields;
  Fields *fields;

public:
  Bytes(const Bytes &) = delete;
  ~Bytes();
  char *data();
  void enrol(Registry *);
  Registry *registry();
};
struct Word {
  const char *start;
  operator std::string_view() const { return start; }
};

class [[conf::owner]] Page {
  std::string text;
  Bytes bytes;
  int number;

public:
  char *copy() const { return copyOf(text.c_str()); }
  Registry *registry() { return bytes.registry(); }

  // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}}'text'{{.*}} [confine-readonly]
  std::string_view shown() const { return trimmed(text); }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}}'bytes'{{.*}} [confine-return]
  char *raw() { return bytes.data(); }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}}'number'{{.*}} [confine-store]
  void enrol() { Registry::instance().latest = &number; }
  std::vector<std::string_view> words() const {
    Word found[] = {{text.c_str()}};
    // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}}'text'{{.*}} [confine-readonly]
    return {found, found + 1};
  }
};
