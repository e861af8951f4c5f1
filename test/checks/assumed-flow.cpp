// Leaks that the flow rules cannot always find. None of them is silent.
// RUN: %check %arg-checks=assumed %s 2>&1 | FileCheck %s

#include <functional>
#include <vector>

class [[conf::owner]] Elsewhere {
  char bytes[8];
  char *cursor;

public:
  Elsewhere(Elsewhere &&) = delete;
  // CHECK: :[[@LINE+1]]:{{.*}}'rewind' is assumed not to leak
  void rewind();
  // CHECK: :[[@LINE+1]]:{{.*}}[confine-assumed]
  char *where() { return cursor; }
};

class [[conf::owner]] Slots {
  [[conf::rep]] int *items[4] = {};

public:
  Slots() { items[0] = new int; }
  Slots(Slots &&) = delete;
  // CHECK: :[[@LINE+1]]:{{.*}}[confine-
  void take(Slots &o, int i) { items[0] = o.items[i]; o.items[i + 1] = nullptr; }
};

class [[conf::owner]] Chain {
  struct [[conf::rep]] Node { Node *next; Chain *home; };
  Node *head = nullptr;

public:
  Chain() = default;
  Chain(Chain &&) = delete;
  void push() { head = new Node{head, this}; }
  void take(Chain &o) {
    // CHECK: :[[@LINE+1]]:{{.*}}[confine-
    head = o.head;
    o.head = nullptr;
    int left = 10;
    for (Node *n = head; n && left--; n = n->next) n->home = this;
  }
  // CHECK: :[[@LINE+1]]:{{.*}}[confine-
  static void spread(Chain *all, int i) { all[i].head = all[i + 1].head; }
};

class [[conf::owner]] Lender {
  [[conf::rep]] int *value = new int;

public:
  Lender(Lender &&) = delete;
  void give(Lender &o) { o.value = value; value = nullptr; }
  void giveLater(Lender &o, void (*notify)()) {
    int *held = value;
    notify();
    value = nullptr;
    // CHECK: :[[@LINE+1]]:{{.*}}[confine-
    o.value = held;
  }
};

struct Sink {
  virtual ~Sink();
  virtual void put(int *) = 0;
};
Sink *defaultSink();
bool open(Sink **);
void show(int *);
extern int *kept;
inline std::function<void(int *)> keeper() { return [](int *p) { kept = p; }; }

class [[conf::owner]] Caller {
  int count;
  Sink *sink = defaultSink();
  std::function<void(int *)> callback = keeper();
  std::vector<int *> blocks;

public:
  // CHECK: :[[@LINE+1]]:{{.*}}[confine-assumed]
  explicit Caller(std::vector<int *> given) : blocks(std::move(given)) {}
  Caller(Caller &&) = delete;
  ~Caller() { for (int *each : blocks) delete each; }
  // CHECK: :[[@LINE+1]]:{{.*}}[confine-assumed]
  void unseenObject() { sink->put(&count); }
  // CHECK: :[[@LINE+1]]:{{.*}}[confine-assumed]
  void helpersClosure() { callback(&count); }
  // CHECK: :[[@LINE+1]]:{{.*}}[confine-
  void filledIn() { Sink *local = nullptr; open(&local); local->put(&count); }
};

class [[conf::owner]] Viewed {
  [[conf::rep]] int *value = new int;

public:
  Viewed(Viewed &&) = delete;
  class [[conf::view]] Handle { friend Viewed; int *value; };
  // CHECK: :[[@LINE+1]]:{{.*}}assumed to be of the same owner
  void adopt(Handle any) { value = any.value; }
};

class Unseen {
  virtual int *raw() = 0;

public:
  int *get();
};
class [[conf::owner]] Hooked : public Unseen {
  int count;
  // CHECK: :[[@LINE+1]]:{{.*}}'Unseen' is assumed not to leak
  int *raw() override { return &count; }
};
