// What an island owns beyond its declared fields, and what only looks so.
// RUN: %check -fno-caret-diagnostics %s 2>&1 | FileCheck %s --implicit-check-not=warning:

#include <memory>
#include <new>

struct Storage {
  virtual ~Storage() = default;
  virtual int &cell() = 0;
};
struct InMemory : Storage {
  int held;
  int &cell() override { return held; }
};

class [[conf::owner]] Document {
  std::unique_ptr<Storage> storage;

public:
  explicit Document(std::unique_ptr<Storage> given) : storage(std::move(given)) {}
  int &of(Storage &theirs) { return theirs.cell(); }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: rep 'storage' {{.*}} [confine-return]
  int &raw() { return storage->cell(); }
};

class [[conf::owner]] Scores {
  int *items;

public:
  Scores() { items = reinterpret_cast<int *>(this + 1); }
  Scores(Scores &&) = delete;
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: rep 'items' {{.*}} [confine-return]
  int *begin() { return items; }
};

struct Header {
  char *spare;
};
class [[conf::owner]] Ledger {
  alignas(Header) char bytes[64];
  long distance;

public:
  Ledger() { (new (bytes) Header)->spare = bytes + 32; }
  Ledger(Ledger &&) = delete;
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: rep 'spare' {{.*}} [confine-return]
  char *spare() { return reinterpret_cast<Header *>(reinterpret_cast<char *>(&distance) - distance)->spare; }
};

struct Stop {
  Stop *next;
};
class [[conf::owner]] Route {
  Stop *head = nullptr;

public:
  Route(Route &&) = delete;
  ~Route() { delete head; }
  void dropIfFirst(Stop *stop) {
    if (head == stop)
      head = stop->next;
  }
  void dropOrLeave(Stop *stop) {
    if (stop != head)
      return;
    head = stop->next;
  }
  void dropAny(Stop *stop) {
    if (head != stop)
      // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}} [confine-capture]
      head = stop->next;
  }
};

// An inner owner frees its helper, which points back at it.
class Program;
class [[conf::owner]] Matcher {
  Program *program;

public:
  explicit Matcher(Program *program) : program(program) {}
};
class [[conf::owner]] Program {
  Matcher *matchers[2];

public:
  Program(Program &&) = delete;
  ~Program() { delete matchers[0]; }
  void prepare() { matchers[0] = new Matcher(this); }
};
class [[conf::owner]] Pattern {
  std::unique_ptr<Program> program;

public:
  void prepare() { program->prepare(); }
};

// Nothing but its initialiser fills this table.
class [[conf::owner]] Machine {
  int state;
  static void idle(int *) {}
  static void step(int *at) { ++*at; }

public:
  void run(int which) {
    static void (*steps[])(int *) = {idle, step};
    steps[which](&state);
  }
  void runWith(void (*theirs)(int *)) {
    static void (*steps[])(int *) = {idle, step};
    steps[0] = theirs;
    // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}} client code 'steps' [confine-argument]
    steps[1](&state);
  }
};

// A client that uses a getter adds nothing to the finding about that getter.
class Entry;
struct Index {
  const int *last;
  void note(Entry &entry);
};
class [[conf::owner]] Entry {
  int key;

public:
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}} [confine-readonly]
  const int *getKey() { return &key; }
  void announce(Index &index) { index.note(*this); }
};
void Index::note(Entry &entry) { last = entry.getKey(); }

// What the rep's own virtual method makes is no client's.
class [[conf::owner]] Shape {
public:
  virtual ~Shape() = default;
  virtual Shape *clone() const = 0;
};
class [[conf::owner]] Group : public Shape {
  Shape *part;

public:
  Group(const Group &other) : part(other.part->clone()) {}
  Group &operator=(const Group &) = delete;
  ~Group() override { delete part; }
};

// A guard that an inner owner has lost is an assumption for its users too.
class [[conf::owner]] Text {
  char *bytes;
  bool owns;

public:
  explicit Text(char *theirs) : bytes(theirs), owns(false) {}
  Text(const Text &other) { *this = other; }
  Text &operator=(const Text &other) {
    owns = other.owns;
    bytes = owns ? new char[8] : other.bytes;
    return *this;
  }
  ~Text() {
    if (owns)
      delete[] bytes;
  }
};
class [[conf::owner]] Label {
  Text text;

public:
  Label(Label &&) = delete;
  void copyTo(Text &theirs) const { theirs = text; }
};

// One part of an owner may be shown to another, though they share a base.
class [[conf::owner]] Pipe {
public:
  virtual ~Pipe() = default;
  virtual void put(const int *) {}
};
class [[conf::owner]] Chain : public Pipe {
  std::unique_ptr<Pipe> next = std::make_unique<Pipe>();
  int sample;

public:
  void flush() { next->put(&sample); }
};

// An owner that counts references still owns what it frees.
struct Counted {
  int references;
};
class [[conf::owner]] CopyOnWrite {
  Counted *data;

public:
  CopyOnWrite(CopyOnWrite &&) = delete;
  ~CopyOnWrite() {
    if (--data->references == 0)
      delete data;
  }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: rep 'data' {{.*}} [confine-return]
  Counted *raw() { return data; }
};

// A flag guards the release also where a helper class holds both.
struct Source {
  Source(int *stream, bool owns) : stream(stream), owns(owns) {}
  ~Source() {
    if (owns)
      delete stream;
  }
  int *stream;
  bool owns;
};
class [[conf::owner]] File {
  Source *source;

public:
  File() : source(new Source(new int, true)) {}
  explicit File(int *theirs) : source(new Source(theirs, false)) {}
  File(File &&) = delete;
  ~File() { delete source; }
};

// A move may leave its source borrowing.
class [[conf::owner]] Blob {
  char *bytes;
  bool owns;

public:
  Blob(Blob &&other) : bytes(other.bytes), owns(other.owns) { other.owns = false; }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}} [confine-shared]
  Blob(const Blob &other) : bytes(other.bytes), owns(other.owns) {}
  ~Blob() {
    if (owns)
      delete[] bytes;
  }
};

// A constant record does not protect what its pointers lead to.
struct Page {
  char *bytes;
};
class [[conf::owner]] Pager {
  Page own;
  Page borrowed;

public:
  Pager(Pager &&) = delete;
  ~Pager() { delete[] own.bytes; }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}} [confine-return]
  const Page &mine() const { return own; }
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: {{.*}} [confine-readonly]
  const Page &theirs() const { return borrowed; }
};

struct [[conf::owner]] Open {
  // CHECK: :[[#@LINE+1]]:{{.*}} warning: public field 'buffer' {{.*}} [confine-field]
  char *buffer;
  char *borrowed;
  Open(Open &&) = delete;
  ~Open() { delete[] buffer; }
};

// A client's function gives up the owner that it returns, with all that is its.
class [[conf::owner]] Status {
  char *state = nullptr;

public:
  Status(const Status &) = delete;
  ~Status() { delete[] state; }
  void operator=(Status &&other) {
    char *mine = state;
    state = other.state;
    other.state = mine;
  }
};
struct Device {
  virtual Status flush() = 0;
};
class [[conf::owner]] Writer {
  Status last;

public:
  void flush(Device &device) { last = device.flush(); }
};
