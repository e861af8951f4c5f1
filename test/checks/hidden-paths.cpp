// Code that runs without being written out, or that seems to move no reference.
// RUN: %verify %s

#include <atomic>

struct Publisher {
  int *value, **out;
  ~Publisher() { *out = value; }
};

inline void fail() { throw 1; }
inline void check(int size) { if (size) fail(); }

class [[conf::owner]] Counter {
  int count;
  std::atomic<int *> current{&count};
  [[conf::rep]] int *cell = new int;

public:
  Counter(const Counter &) = delete;
  void unusedTemporary(int **out) {
    Publisher{&count, out}; // expected-warning {{confine-return}}
  }
  void leftByBreak(int **out) {
    while (true) {
      Publisher later{&count, out}; // expected-warning {{confine-return}}
      break;
    }
  }
  void failedExchange(int *&expected) {
    current.compare_exchange_strong(expected, nullptr); // expected-warning {{confine-return}}
  }
  void throwsHalfway(Counter &other, int size) {
    cell = other.cell; // expected-warning {{confine-shared}}
    check(size);
    other.cell = nullptr;
  }
};
