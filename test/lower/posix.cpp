// What C and POSIX keep, make and point into.
// RUN: %check %s 2>&1 | FileCheck %s --implicit-check-not=warning:

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <glob.h>
#include <netdb.h>
#include <search.h>
#include <signal.h>
#include <sys/epoll.h>

class [[conf::owner]] Process {
  char bytes[64];
  int count;
  int ownPoller;
  time_t started;
  addrinfo *addresses;
  glob_t matches;

public:
  Process(const char *name) {
    getaddrinfo(name, nullptr, nullptr, &addresses);
    glob(name, 0, nullptr, &matches);
  }
  Process(Process &&) = delete;
  ~Process() {
    freeaddrinfo(addresses);
    globfree(&matches);
  }
  tm *start() const { return localtime(&started); }
  char *setting() const { return getenv(bytes); }
  char *resolve(char *into) const { return realpath(bytes, into); }
  void watchInOwn() {
    epoll_event wanted{0, {&count}};
    epoll_ctl(ownPoller, EPOLL_CTL_ADD, 0, &wanted);
  }

  void watchIn(int poller) {
    epoll_event wanted{0, {&count}};
    // CHECK: :[[#@LINE+1]]:{{.*}} warning: rep 'count' of 'Process' is passed to 'epoll_ctl'
    epoll_ctl(poller, EPOLL_CTL_ADD, 0, &wanted);
  }
  void alarm(timer_t *made) {
    sigevent event{};
    event.sigev_value.sival_ptr = &count;
    // CHECK: :[[#@LINE+1]]:{{.*}} warning: rep 'count' of 'Process' is passed to 'timer_create'
    timer_create(CLOCK_MONOTONIC, &event, made);
  }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}}rep 'count'
  void enter(void **tree) { tsearch(&count, tree, nullptr); }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: rep 'bytes'
  FILE *stream() { return fmemopen(bytes, sizeof bytes, "r"); }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: rep 'bytes'
  void number(char **end) { strtol(bytes, end, 10); }
  char *word() {
    char *rest = bytes;
    // CHECK: :[[#@LINE+1]]:{{.*}} warning: rep 'bytes'
    return strsep(&rest, " ");
  }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}} [confine-return]
  sockaddr *address() { return addresses->ai_addr; }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}} [confine-return]
  char *match(int i) { return matches.gl_pathv[i]; }
};
