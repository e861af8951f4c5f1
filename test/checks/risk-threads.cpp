// Threads, and the ways in which a lock can be held.
// RUN: %check -Wno-everything -Xclang -verify=high -Xclang -verify-ignore-unexpected=note %arg-risk=high %s
// RUN: %check -Wno-everything -Xclang -verify=high,rest -Xclang -verify-ignore-unexpected=note %s
#include <algorithm>
#include <functional>
#include <future>
#include <mutex>
#include <pthread.h>
#include <string>
#include <thread>

static void show(const int *value) { volatile int copy = *value; }
static void *entry(void *) { return nullptr; }

class [[conf::owner]] Detached {
  int level, constant = 1;

public:
  void raise() { ++level; } // high-note 2 {{'level' is written here, while the thread runs on}}
  void watch() { std::thread(show, &level).detach(); } // high-warning {{}}
  void watchConstant() { std::thread(show, &constant).detach(); } // rest-warning {{}}
  void posix() { pthread_t t; pthread_create(&t, nullptr, entry, &level); } // high-warning {{}}
};

class [[conf::owner]] Waits {
  int level;
  std::thread worker;

public:
  ~Waits() { worker.join(); }
  void raise() { ++level; }
  void local() { std::thread t(show, &level); t.join(); } // rest-warning {{}}
  void member() { worker = std::thread(show, &level); } // rest-warning {{}}
  void future() { std::async(show, &level).get(); } // rest-warning {{}}
  void posix() { pthread_t t; pthread_create(&t, nullptr, entry, &level); pthread_join(t, nullptr); } // rest-warning {{}}
};

class [[conf::owner]] WritesInItsThread {
  int sum;

public:
  void start() { std::thread([](int *into) { *into = 1; }, &sum).detach(); } // rest-warning {{}}
};

class [[conf::owner]] StartsAWorker {
  std::mutex mutex;
  std::string state;
  std::thread worker{&StartsAWorker::run, this};
  void run() { std::lock_guard<std::mutex> hold(mutex); state = "up"; } // high-note {{'state' is written here under a lock}}

public:
  const std::string &get() const { return state; } // high-warning {{}}
};

struct Mutex {
  void lock();
  void unlock();
};
class [[conf::owner]] Scoped {
  Mutex &held;

public:
  explicit Scoped(Mutex &given) : held(given) { held.lock(); }
  ~Scoped() { held.unlock(); }
};

class [[conf::owner]] Wrapped {
  mutable Mutex own;
  mutable std::mutex mutex;
  int a, b, c, d, e, f, afterScope, afterUnlock, afterCall;
  std::unique_lock<std::mutex> take() const { return std::unique_lock<std::mutex>(mutex); }
  const int &findLocked(const std::unique_lock<std::mutex> &) const { return b; }

public:
  void setC() { ++c; }
  void setD() { ++d; } // high-note {{'d' is written here, while the handle lives on}}
  void change() {
    { Scoped hold(own); ++a; }
    ++afterScope;
    { auto hold = take(); ++b; setC(); ++e; }
    ++afterCall;
    std::unique_lock<std::mutex> hold(mutex);
    hold.unlock();
    ++afterUnlock;
  }
  int readD() const { auto hold = take(); return d; } // high-note {{it is guarded by 'mutex' here}}
  void unused() { f = 1; }
  const int &getA() const { Scoped hold(own); return a; } // high-warning {{}}
  const int &getB() const { auto hold = take(); return findLocked(hold); } // high-warning {{}}
  const int &getC() const { return c; } // high-warning {{}}
  const int &getD() const { return d; } // high-warning {{}}
  const int &getE(bool ok) const {
    std::lock_guard<std::mutex> hold(mutex);
    if (!ok)
      throw 1;
    return e; // high-warning {{}}
  }
  const int &getF() const { return f; } // rest-warning {{}}
  const int &shown(const Scoped &) const { return a; } // rest-warning {{}}
  const int &one() const { return afterScope; } // rest-warning {{}}
  const int &two() const { return afterUnlock; } // rest-warning {{}}
  const int &three() const { return afterCall; } // rest-warning {{}}
};

// What a caller locks is no guard of the class that it calls.
class [[conf::owner]] Plain {
  int count;

public:
  void add() { ++count; }
  const int &get() const { return count; } // rest-warning {{}}
};
class [[conf::owner]] Around {
  std::mutex mutex;
  Plain plain;

public:
  void add() { std::lock_guard<std::mutex> hold(mutex); plain.add(); }
  const Plain &get() const { return plain; } // high-warning {{}}
};

// The client gets a node, whose link to the sentinel is not for it to follow.
struct Ticket { Ticket *next; };
class [[conf::owner]] Ring {
  std::mutex mutex;
  Ticket head;

public:
  Ring(Ring &&) = delete;
  void reset() { std::lock_guard<std::mutex> hold(mutex); head.next = nullptr; }
  const void *add() { return new Ticket{&head}; } // rest-warning {{}}
};

// What the pointer leads to may have a lock of its own.
struct Box { int size; virtual ~Box(); };
struct LockedBox : Box {
  std::mutex own;
  void grow() { std::lock_guard<std::mutex> hold(own); ++size; }
};
class [[conf::owner]] Office {
  std::mutex mutex;
  std::unique_ptr<Box> box;

public:
  void grow() { static_cast<LockedBox &>(*box).grow(); }
  void clear() { std::lock_guard<std::mutex> hold(mutex); box->size = 0; }
  Box *get() { return box.get(); } // rest-warning {{}}
};

class [[conf::owner]] Hidden {
  struct Impl { std::mutex mutex; int a, c[2]; };
  int b;
  std::unique_ptr<Impl> impl;
  using Guard = std::unique_lock<std::mutex>;
  void locked(const std::function<void()> &run) { Guard hold(impl->mutex); run(); }

public:
  void setA() { Guard hold(impl->mutex); impl->a = 1; }
  void setB() { locked([this] { b = 1; }); }
  void setC(const int *from) { Guard hold(impl->mutex); std::copy(from, from + 2, impl->c); }
  const int &getA() const { return impl->a; } // high-warning {{}}
  const int &getB() const { return b; } // high-warning {{}}
  const int *getC() const { return impl->c; } // high-warning {{}}
  std::pair<Guard, const int *> carried() const {
    Guard hold(impl->mutex);
    return {std::move(hold), &impl->a}; // rest-warning {{}}
  }
};
