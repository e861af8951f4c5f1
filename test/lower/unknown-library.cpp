// Library code that no model explains is `unknown`, and everyday code is not.
// RUN: %check -w %arg-dump-core %s > %t
// RUN: FileCheck %s --implicit-check-not='unknown "' < %t
// RUN: confine core print %t > /dev/null

#include <algorithm>
#include <cstdio>
#include <cstring>
#include <ctime>
#include <exception>
#include <fstream>
#include <functional>
#include <iostream>
#include <map>
#include <memory>
#include <memory_resource>
#include <mutex>
#include <pthread.h>
#include <unistd.h>
#include <fcntl.h>
#include <sys/ioctl.h>
#include <set>
#include <sstream>
#include <string>
#include <sys/uio.h>
#include <vector>

const void *seen;
struct Spy {
  bool operator()(const int &a, const int &b) const { return seen = &a, a < b; }
};
struct Plain {
  bool operator()(const int &a, const int &b) const { return a > b; }
};
struct Recycle {
  void operator()(int *p) const { seen = p; }
};
struct Pooled {
  int *pool;
  void operator()(int *) const {}
};
struct Word {
  const char *start;
  template <class To> operator To() const { return To(start); }
};
using Bound = decltype(std::bind(std::declval<void (*)(int &)>(),
                                 std::placeholders::_1));

class [[conf::owner]] Store {
  std::string text;
  char bytes[64];
  int number;
  std::stringbuf buffer;
  std::mutex mutex;
  pthread_mutex_t rawMutex;
  std::set<int, Spy> spied;
  std::set<int, Plain> sorted;
  std::map<std::string, std::function<void()>> actions;
  std::unique_ptr<int, Recycle> recycled;

public:
  void everyday(const std::string &path) {
    std::lock_guard<std::mutex> guard(mutex);
    pthread_mutex_lock(&rawMutex);
    std::ofstream file(text);
    std::istringstream(text) >> number;
    std::cout << text << std::endl;
    std::transform(text.begin(), text.end(), text.begin(), ::tolower);
    std::snprintf(bytes, sizeof bytes, "%s", text.c_str());
    std::memset(bytes, 0, sizeof bytes);
    std::unique_ptr<FILE, int (*)(FILE *)> in(std::fopen(bytes, "r"), std::fclose);
    std::fread(bytes, 1, sizeof bytes, in.get());
    sorted.insert(number);
    actions[text]();
    throw std::runtime_error(text);
  }

  // CHECK-DAG: := unknown "a call of 'getpass', which has no model"()
  const void *result() { return getpass(text.c_str()); }
  // CHECK-DAG: unknown "a call of 'ioctl', which has no model"({{.*}}self.number
  void userData() { ioctl(0, 0, &number); }

  // CHECK-DAG: unknown "a call of 'vmsplice', which has no model"({{.*}}iov_base
  void record() {
    iovec part{bytes, 1};
    writev(1, &part, 1);
    vmsplice(1, &part, 1, 0);
  }
  // CHECK-DAG: unknown "a call of 'pthread_join', which has no model"({{.+}})
  // CHECK-DAG: := unknown "a call of 'pthread_join', which has no model"()
  void outParameter(void **result) { pthread_join(0, result); }

  // CHECK-DAG: unknown "an object of class 'monotonic_buffer_resource', which may keep what it is made from"({{.+}})
  // CHECK-DAG: unknown "an object of class 'vector', which may keep what it is made from"({{.+}})
  void allocators(std::pmr::memory_resource *given) {
    std::pmr::monotonic_buffer_resource arena(bytes, sizeof bytes);
    std::pmr::vector<int> items(given);
  }
  // CHECK-DAG: unknown "a comparator or hasher that may keep the items that it is shown"(self.spied)
  void comparator() { spied.insert(1); }
  // CHECK-DAG: := unknown "a deleter that may keep what it is given"()
  void deleter() { recycled.reset(new int); }
  // CHECK-DAG: unknown "a lock that is returned, whose mutex is not followed"()
  std::unique_lock<std::mutex> lock() { return std::unique_lock(mutex); }

  // CHECK-DAG: := unknown "a call of 'mutex', which has no model"()
  std::mutex *ofLock() { return std::unique_lock(mutex).mutex(); }
  // CHECK-DAG: := unknown "a call of 'target', which has no model"()
  Plain *ofFunction(std::function<bool(int, int)> &f) { return f.target<Plain>(); }
  // CHECK-DAG: := unknown "a call of 'get_deleter', which has no model"()
  Pooled &ofPointer(std::unique_ptr<int, Pooled> &p) { return p.get_deleter(); }
  // CHECK-DAG: unknown "an object of class 'error_code', which may keep what it is made from"(category)
  void code(const std::error_category &category) { std::error_code made(1, category); }
  // CHECK-DAG: unknown "a store into memory that is not followed"({{.*}}self.buffer
  void localStream() { std::ostream out(&buffer); }

  // CHECK-DAG: := unknown "an indirect call of 'strdup'"()
  void indirect(char **out) { *out = std::invoke(strdup, bytes); }
  // CHECK-DAG: unknown "a call of what 'bind' made in another function"({{.*}}self.number
  void bound(Bound &f) { f(number); }
  // CHECK-DAG: := unknown "a conversion that library code makes"()
  void convert(std::vector<std::string_view> &views, Word *first, Word *last) {
    views.insert(views.end(), first, last);
  }
  // CHECK-DAG: unknown "an exception that is kept in an 'exception_ptr'"($
  std::exception_ptr caught() try { throw &number; } catch (...) {
    return std::current_exception();
  }

  // CHECK-DAG: unknown "references that are copied as bytes"({{.+}})
  // CHECK-DAG: := unknown "references that are copied as bytes"()
  int *throughBytes() {
    int *from = &number, *to;
    std::memcpy(bytes, &from, sizeof from);
    std::memcpy(&to, bytes, sizeof to);
    return to;
  }
};

template <class Key, class Order> class [[conf::owner]] Sorted {
  std::set<Key, Order> elements;
  std::set<short, Order> own;

public:
  void addElement(const Key &key) { elements.insert(key); }
  // CHECK-DAG: unknown "a comparator or hasher that may keep the items that it is shown"(self.own)
  void addOwn() { own.insert(1); }
};
template class Sorted<int, Plain>;
