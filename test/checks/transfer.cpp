// RUN: %verify %s
#include <list>
#include <map>
#include <memory>
#include <utility>
#include <vector>

struct Item { int n; };

class [[conf::owner]] Chain {
  struct [[conf::rep]] Node { Node *next = nullptr; Node *prev = nullptr; int n = 0; };
  Node *head = nullptr;
  Node *tail = nullptr;
  void steal(Chain &o) { head = o.head; tail = o.tail; }
  void forget() { head = tail = nullptr; }
  void link(Node *n) { n->prev = tail; (tail ? tail->next : head) = n; tail = n; }
  Node *unlinkFirst() {
    Node *n = head;
    head = n->next;
    if (head) head->prev = nullptr; else tail = nullptr;
    n->next = nullptr;
    return n;
  }

public:
  Chain() = default;
  Chain(Chain &&o) { steal(o); o.forget(); }
  Chain(const Chain &o) { for (Node *n = o.head; n; n = n->next) push(n->n); }
  Chain &operator=(Chain o) { swap(o); return *this; }
  void swap(Chain &o) { std::swap(head, o.head); std::swap(tail, o.tail); }
  void push(int v) { Node *n = new Node; n->n = v; link(n); }
  void append(Chain &o) {
    if (this == &o || !o.head) return;
    if (tail) { tail->next = o.head; o.head->prev = tail; } else head = o.head;
    tail = o.tail;
    o.head = o.tail = nullptr;
  }
  void takeOne(Chain &o) { if (o.head) link(o.unlinkFirst()); }
  
  Chain split() { Chain rest; rest.head = head; rest.tail = tail; forget(); return rest; }
  void takeIf(bool c, Chain &o) { if (c) { head = o.head; tail = o.tail; o.forget(); } }

  void takeTwiceRemoved(bool c, Chain &o) { takeOnceRemoved(c, o); }
  void takeOnceRemoved(bool c, Chain &o) { takeIf(c, o); }

  void swapHalf(Chain &o) { std::swap(head, o.head); } // expected-warning {{[confine-shared]}}
  Chain alias() { Chain c; c.head = head; return c; } // expected-warning {{[confine-shared]}}
  void forgetTail(Chain &o) { head = std::exchange(o.head, nullptr); } // expected-warning {{[confine-shared]}}
  void sometimes(bool c, Chain &o) {
    head = std::exchange(o.head, nullptr); // expected-warning {{[confine-shared]}}
    if (c) o.tail = nullptr;
  }
  void giveBack(Chain &o) {
    Node *n = o.head;
    o.forget();
    head = n; // expected-warning {{[confine-shared]}}
    o.head = n;
  }
};

class [[conf::owner]] Buffer {
  [[conf::rep]] char *data = nullptr;
  char *cursor = nullptr;

public:
  Buffer() : data(new char[8]), cursor(data) {}
  Buffer(Buffer &&) = delete;
  char *release() { char *p = data; data = cursor = nullptr; return p; }
  void releaseTo(char **out) { *out = data; data = nullptr; cursor = nullptr; }
  char *renew() { char *old = data; cursor = data = new char[8]; return old; }
  char *keepsCursor() { return std::exchange(data, nullptr); } // expected-warning {{[confine-return]}}
  char *keepsData() { return std::exchange(cursor, nullptr); } // expected-warning {{[confine-return]}}
  char *bump() { char *p = cursor; cursor += 2; return p; } // expected-warning {{[confine-return]}}
};

class [[conf::owner]] Pool {
  std::vector<std::unique_ptr<Item>> items;
  std::map<int, std::unique_ptr<Item>> byKey;
  std::unique_ptr<Item> one;

public:
  std::unique_ptr<Item> pop() { auto p = std::move(items.back()); items.pop_back(); return p; }
  std::unique_ptr<Item> remove(int k) {
    auto it = byKey.find(k);
    if (it == byKey.end()) return nullptr;
    std::unique_ptr<Item> p = std::move(it->second);
    byKey.erase(it);
    return p;
  }
  std::unique_ptr<Item> replace(std::unique_ptr<Item> p) { one.swap(p); return p; }
  std::vector<std::unique_ptr<Item>> drain() { decltype(items) out; out.swap(items); return out; }
  void giveAll(Pool &o) { for (auto &p : items) o.items.push_back(std::move(p)); items.clear(); }
  void give(Pool &o) { o.add(pop()); }
  void add(std::unique_ptr<Item> p) { items.push_back(std::move(p)); }
  void add(std::vector<std::unique_ptr<Item>> &&more) { items = std::move(more); }
  std::unique_ptr<Item> offer(bool keep) {
    auto p = std::make_unique<Item>();
    if (keep) one = std::move(p);
    return p;
  }

  Item *addAndShow(std::unique_ptr<Item> p) { Item *raw = p.get(); add(std::move(p)); return raw; } // expected-warning {{[confine-return]}}
  Item &make() { auto p = std::make_unique<Item>(); Item &r = *p; one = std::move(p); return r; } // expected-warning {{[confine-return]}}
  Item *shuffle() { Item *raw = one.get(); items.push_back(std::move(one)); return raw; } // expected-warning {{[confine-return]}}
  void adoptRaw(Item *p) { one.reset(p); } // expected-warning {{[confine-capture]}}
};

class [[conf::owner]] Recent {
  std::list<Item> order;
  std::map<int, std::list<Item>::iterator> index;

public:
  Recent() = default;
  Recent(Recent &&) = default;
  Recent &operator=(Recent &&o) { order = std::move(o.order); index = std::move(o.index); return *this; }
  void put(int k) { order.push_front({k}); index[k] = order.begin(); }
  void touch(int k) { order.splice(order.begin(), order, index[k]); }
  std::list<Item> drain() { index.clear(); return std::move(order); }
  std::list<Item> drainBadly() { return std::move(order); } // expected-warning {{[confine-return]}}
  Item &use(int k) { touch(k); return *index[k]; } // expected-warning {{[confine-return]}}
};

class [[conf::owner]] Relay {
  Relay *peer;
  [[conf::rep]] char *data;

public:
  Relay(Relay &&) = delete;
  void pull() { data = peer->data; peer->data = nullptr; }
  void copy() { data = peer->data; } // expected-warning {{[confine-shared]}}
};

class [[conf::owner]] Lazy {
  std::unique_ptr<Item> item;

public:
  void prepare() { if (!item) item = std::make_unique<Item>(); }
  static void either(bool c, Lazy &a, Lazy &b) { (c ? a : b).prepare(); }
};

struct Inline {
  char text[8];
  char *at = text;
  Inline() = default;
  Inline(const Inline &o) : at(o.at) { at = text; }
};
class [[conf::owner]] Inlines {
  std::vector<Inline> all;

public:
  void add() { all.emplace_back(); }
};

struct Small {
  void *first = after();
  char storage[8];
  void *after() { return reinterpret_cast<char *>(this) + sizeof first; }
  void grow() { first = new char[64]; }
  Small() = default;
  Small(Small &&o) {
    if (o.first != o.after()) { first = o.first; o.first = o.after(); }
  }
};
class [[conf::owner]] Smalls {
  Small small;

public:
  void grow() { small.grow(); }
};

struct Shape { virtual ~Shape() = default; };
struct Circle : Shape {};
class [[conf::owner]] Canvas {
  [[conf::rep]] Shape *shape = nullptr;

public:
  Canvas(Canvas &&) = delete;
  void takeCircle(Canvas &o) {
    shape = o.shape; // expected-warning {{[confine-shared]}}
    if (auto *c = dynamic_cast<Circle *>(shape); c) o.shape = nullptr;
  }
  void takeAny(Canvas &o) { shape = o.shape; if (shape) o.shape = nullptr; }
};

class [[conf::owner]] Window {
  struct [[conf::rep]] Impl { Window *window; };
  std::unique_ptr<Impl> impl = std::make_unique<Impl>(Impl{this});
  bool visible = false;
  bool isOpen() const { return impl != nullptr; }
  bool isVisible() const { return visible; }

public:
  Window(Window &&o) : impl(std::move(o.impl)) { if (isOpen()) impl->window = this; }
  void take(Window &o) {
    impl = std::move(o.impl);
    if (!impl) return;
    impl->window = this;
  }
  void takeIfVisible(Window &o) {
    impl = std::move(o.impl); // expected-warning {{comes to hold another 'Window'}}
    if (isVisible()) impl->window = this;
  }
};
