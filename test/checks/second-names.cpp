// What is known of a slot follows it into another container, and to whoever calls
// the island back.
// RUN: %verify %s
#include <functional>
#include <list>
#include <map>
#include <memory>
#include <vector>

struct Sink {
  virtual ~Sink();
  virtual void put(int *) = 0;
  virtual int *get() = 0;
};

class [[conf::owner]] Batches {
  int count;
  std::vector<int *> open, closed, viaPointer, *current = &viaPointer;
  std::vector<std::vector<int *>> rows;
  std::map<int, int *> byKey;
  std::map<int, int *>::iterator position;
  std::vector<int *> theirs, stillTheirs;

public:
  Batches(Batches &&) = delete;
  void add(int *other) {
    open.push_back(&count);
    current->push_back(&count);
    position->second = &count;
    theirs.push_back(other);
  }
  void flip() {
    position = byKey.begin();
    closed.swap(open);
    rows.push_back(std::move(closed));
    stillTheirs = std::move(theirs);
  }
  int *swapped() { return closed[0]; } // expected-warning {{[confine-return]}}
  int *nested() { return rows[0][0]; } // expected-warning {{[confine-return]}}
  int *aliased() { return viaPointer[0]; } // expected-warning {{[confine-return]}}
  int *mapped() { return byKey[0]; } // expected-warning {{[confine-return]}}
  int *client() { return stillTheirs[0]; }
};

class [[conf::owner]] Meter {
  int count;
  [[conf::rep]] int *extra;
  std::vector<std::unique_ptr<Sink>> sinks;

public:
  explicit Meter(std::vector<std::unique_ptr<Sink>> given) : sinks(std::move(given)) {}
  Meter(Meter &&) = delete;
  void tell() { sinks[0]->put(&count); } // expected-warning {{[confine-argument]}}
  struct Context { Sink *sink; };
  static void fill(Meter &meter, Context &context) {
    meter.extra = context.sink->get(); // expected-warning {{[confine-capture]}}
  }
};

class Source {
  virtual void fill(int *&) = 0;
  virtual void work() = 0;
  virtual int *scratch() = 0;

public:
  int *get() { int *p; fill(p); work(); *scratch() = 0; return p; }
};
class [[conf::owner]] Hooked : public Source {
  int count;
  void fill(int *&p) override { p = &count; } // expected-warning {{[confine-return]}}
  void work() override { throw &count; } // expected-warning {{[confine-return]}}
  int *scratch() override { return &count; }
};

class [[conf::owner]] Bus {
  std::function<int *()> handler;

public:
  void set(std::function<int *()> given) { handler = std::move(given); }
};
class [[conf::owner]] Rider {
  int count;

public:
  void board(Bus &bus) { bus.set([this] { return &count; }); } // expected-warning {{[confine-return]}}
};

template <class T> class [[conf::owner]] Operand {
  T held;
  T *current = &held;

public:
  Operand() {}
  Operand(const Operand &other) : current(other.current) {} // expected-warning {{[confine-shared]}}
  Operand &operator=(const Operand &) = delete;
};
template class Operand<int>;
