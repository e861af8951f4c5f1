// A lookup remembers the entry it found in a thread-local memo outside the table.
#include <forward_list>
#include <vector>

struct LookupMemo {
  unsigned key;
  void *entry;
};

inline LookupMemo &lookupMemo() {
  thread_local LookupMemo memo{0, nullptr};
  return memo;
}

class [[conf::owner]] RouteTable {
  struct [[conf::rep]] Route {
    unsigned prefix;
    int port;
  };
  std::vector<std::forward_list<Route>> buckets_;

public:
  RouteTable() : buckets_(256) {}
  void add(unsigned prefix, int port) {
    buckets_[prefix % 256].push_front(Route{prefix, port});
  }
  int lookup(unsigned prefix) {
    for (Route &route : buckets_[prefix % 256]) {
      if (route.prefix != prefix)
        continue;
      lookupMemo() = LookupMemo{prefix, &route}; // LEAK
      return route.port;
    }
    return -1;
  }
};
