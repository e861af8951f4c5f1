// Whatever an island releases is rep, wherever it keeps the pointer.
// RUN: %verify %s
#include <cstdlib>
#include <cstring>
#include <map>
#include <vector>

struct Page { int number; };
static void dispose(Page *page) { delete page; }

class [[conf::owner]] Binder {
  struct Run { float *first; };
  union Payload { long number; Page *page; };
  Run run;
  Payload payload;
  bool isPage;
  std::vector<Page *> pages;
  std::map<int, Page *> named;
  std::vector<Page *> borrowed;

public:
  Binder(Binder &&) = delete;
  ~Binder() {
    delete[] run.first;
    if (isPage) delete payload.page;
    for (Page *each : pages) dispose(each);
  }
  void forget(int key) { delete named[key]; }
  float *samples() { return run.first; } // expected-warning {{[confine-return]}}
  Page *page() { return payload.page; } // expected-warning {{[confine-return]}}
  Page *last() { return pages.back(); } // expected-warning {{[confine-return]}}
  Page *find(int key) { return named[key]; } // expected-warning {{[confine-return]}}
  void add(Page *theirs) { pages.push_back(theirs); } // expected-warning {{[confine-capture]}}
  void open() { pages.push_back(new Page); }
  void borrow(Page *theirs) { borrowed.push_back(theirs); }
  Page *lent() { return borrowed.back(); }
  void take(Binder &other) { pages = std::move(other.pages); }
  void copy(Binder &other) { pages = other.pages; } // expected-warning {{[confine-shared]}}
};

// Under a flag, a client's pointer is no capture.
class [[conf::owner]] Key {
  const char *text;
  bool owns;

public:
  Key(const char *given, bool copy) : text(copy ? strdup(given) : given), owns(copy) {}
  Key(const Key &other) : owns(other.owns) { text = owns ? strdup(other.text) : other.text; }
  Key(Key &&other) : text(other.text), owns(other.owns) {} // expected-warning {{[confine-shared]}}
  ~Key() { if (text && owns) free(const_cast<char *>(text)); }
};

// A test for null is no flag.
class [[conf::owner]] Buffer {
  char *bytes = nullptr;

public:
  Buffer(Buffer &&) = delete;
  ~Buffer() { if (bytes) free(bytes); }
  void set(char *theirs) { bytes = theirs; } // expected-warning {{[confine-capture]}}
};

// To count an object down is not to own it.
struct Texture {
  int references;
  void drop() {
    bool isLast = --references == 0;
    if (isLast) delete this;
  }
};
struct Mesh { int references; };
class [[conf::owner]] Sprite {
  Texture *texture;
  std::vector<Mesh *> meshes;

public:
  Sprite(Sprite &&) = delete;
  void set(Texture *shared) { texture->drop(); texture = shared; }
  void add(Mesh *shared) { meshes.push_back(shared); }
  void clear() {
    for (Mesh *each : meshes)
      if (--each->references == 0) delete each;
  }
  Mesh *mesh() { return meshes.back(); }
};

// A local owner may give up what it has made.
class [[conf::owner]] Planner {
  Page *route = new Page;
  bool stuck = false;
  Page *handOver() {
    if (stuck) return nullptr;
    Page *done = route;
    route = nullptr;
    return done;
  }

public:
  Planner() = default;
  Planner(Planner &&) = delete;
  ~Planner() { delete route; }
  static Page *plan() { Planner local; return local.handOver(); }
};

template <class T> class [[conf::owner]] Rack {
  std::vector<T> items;

public:
  T &at(int i) { return items[i]; }
};
class [[conf::owner]] Cellar {
  struct [[conf::rep]] Bottle {};
  Rack<Bottle> bottles;
};
