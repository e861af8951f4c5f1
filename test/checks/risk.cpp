// Each level shows the findings of its own risk and above.
// RUN: %check -Wno-everything -Xclang -verify=high -Xclang -verify-ignore-unexpected=note %arg-risk=high %s
// RUN: %check -Wno-everything -Xclang -verify=high,medium -Xclang -verify-ignore-unexpected=note %arg-risk=medium %s
// RUN: %check -Wno-everything -Xclang -verify=high,medium,low -Xclang -verify-ignore-unexpected=note %s
#include <atomic>
#include <deque>
#include <memory>
#include <mutex>
#include <pthread.h>
#include <string>
#include <string_view>
#include <vector>

class [[conf::owner]] Pixels { // high-warning {{[confine-copy]}}
  char *bytes = new char[8];

public:
  ~Pixels() { delete[] bytes; } // high-note {{both owners release the target of 'bytes'}}
};

class [[conf::owner]] Scanner { // high-warning {{[confine-copy]}} high-note {{points into its source}}
  char bytes[8];
  char *next = bytes;
};

class Trail {
  std::mutex own;
  int length;

public:
  void add() { std::lock_guard<std::mutex> hold(own); ++length; }
};

class [[conf::owner]] Server {
  using Guard = std::unique_lock<std::mutex>;
  mutable std::mutex mutex; // high-note 2 {{the lock is 'mutex'}}
  pthread_mutex_t raw;
  std::string address, name;
  int hits, misses, unguarded;
  std::atomic<int> total;
  Trail trail;
  void count() { ++hits; } // high-note {{'hits' is written here under a lock}}

public:
  struct Locked { Guard hold; const int *value; };
  explicit Server(std::string given) { Guard hold(mutex); name = given; }
  void serve(const std::string &from) {
    {
      Guard hold(mutex);
      address = from; // high-note {{'address' is written here under a lock}}
      count();
      ++total;
      trail.add();
    }
    ++unguarded;
  }
  void miss() { pthread_mutex_lock(&raw); misses += 1; pthread_mutex_unlock(&raw); }
  const std::string &where() const { Guard hold(mutex); return address; } // high-warning {{}}
  const int &viaHelper() const { return hits; } // high-warning {{}}
  const int &viaPosix() const { return misses; } // high-warning {{}}
  const std::string &constant() const { return name; } // low-warning {{}}
  const int &afterTheScope() const { return unguarded; } // low-warning {{}}
  const std::atomic<int> &atomic() const { return total; } // low-warning {{}}
  Trail &guardsItself() { return trail; } // medium-warning {{}}
  const int &shown(const Guard &) const { return hits; } // low-warning {{}}
  Locked carried() const { return {Guard(mutex), &hits}; } // low-warning {{}}
  void lend(void (*use)(const int &)) const { use(hits); } // low-warning {{}}
};

const int *current;
class [[conf::owner]] Stage {
  std::vector<int> moving;
  std::deque<int> staying;
  std::vector<std::unique_ptr<int>> boxed, emptied;
  std::string title;

public:
  Stage(Stage &&) = delete;
  void grow() {
    moving.push_back(1); // high-note {{the handle is kept, and this frees or moves what 'moving' holds}}
    staying.push_back(1);
    boxed.push_back(std::make_unique<int>());
    emptied.clear();
    title = "act";
  }
  void keep() { current = &moving[0]; } // high-warning {{}}
  void keepStable() { current = &staying[0]; } // low-warning {{}}
  const int &item() const { return moving[0]; } // medium-warning {{}}
  const std::vector<int> &all() const { return moving; } // low-warning {{}}
  const int &pointee() const { return *boxed[0]; } // low-warning {{}}
  const int &freed() const { return *emptied[0]; } // medium-warning {{}}
  std::string_view view() const { return title; } // medium-warning {{}}
  const std::string &whole() const { return title; } // low-warning {{}}
  int &writable() { return staying[0]; } // medium-warning {{}}
  void opaque() { asm("" : : "r"(&title)); } // high-warning {{[confine-unchecked]}}
};

class [[conf::owner]] Elsewhere {
  std::vector<int> items;

public:
  void change();
  const int &item() const { return items[0]; } // medium-warning {{}}
};
