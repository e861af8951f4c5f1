// Callables and overriders that only an island can have written.
// RUN: %verify %s
#include <functional>
#include <memory>
#include <vector>

class [[conf::owner]] Machine {
  struct State {
    virtual ~State() = default;
    virtual State *clone() const = 0;
    virtual std::unique_ptr<State> step(int &count) = 0;
  };
  struct Idle : State {
    State *clone() const override { return new Idle; }
    std::unique_ptr<State> step(int &count) override { ++count; return std::make_unique<Idle>(); }
  };
  std::unique_ptr<State> state{new Idle};
  int count = 0;

public:
  Machine(const Machine &other) : state(other.state->clone()) {}
  void tick() { state = state->step(count); }
};

template <class T> class [[conf::owner]] Guarded {
  T value;

public:
  template <class F> decltype(auto) with(F &&use) { return use(value); }
};
class [[conf::owner]] Counter {
  int count;

public:
  template <class F> void with(F use) { use(count); } // expected-warning {{[confine-argument]}}
};
class [[conf::owner]] Board {
  Guarded<std::vector<int>> jobs;
  Counter done;

public:
  void add(int job) { jobs.with([&](auto &all) { all.push_back(job); }); }
  int *first() { return jobs.with([](auto &all) { return &all[0]; }); } // expected-warning {{[confine-return]}}
  void finish() { done.with([](int &count) { ++count; }); }
};

template <class T> class [[conf::owner]] Property {
  T value{};
  std::vector<std::function<void(const T &)>> watchers;

public:
  void set(T next) { value = next; for (auto &each : watchers) each(value); }
  void follow(Property &other) { other.watch([this](const T &next) { set(next); }); }
  void watch(std::function<void(const T &)> each) { watchers.push_back(each); }
};
template class Property<int>;
