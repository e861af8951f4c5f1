// A signal's connection handle is a view that keeps a weak pointer to the slot
// privately.
#include <functional>
#include <list>
#include <memory>
#include <vector>

template <class... Args> class [[conf::owner]] Signal {
  struct [[conf::rep]] Slot {
    std::function<void(Args...)> fn;
    bool connected = true;
  };
  std::list<std::shared_ptr<Slot>> slots_;

public:
  class [[conf::view]] Connection {
    friend class Signal;
    std::weak_ptr<Slot> slot_;
    explicit Connection(const std::shared_ptr<Slot> &s) : slot_(s) {}

  public:
    Connection() = default;
    bool connected() const {
      auto s = slot_.lock();
      return s && s->connected;
    }
    void disconnect() {
      if (auto s = slot_.lock())
        s->connected = false;
    }
  };

  Signal() = default;
  Signal(const Signal &) = delete;
  Signal &operator=(const Signal &) = delete;
  Connection connect(std::function<void(Args...)> fn) {
    auto s = std::make_shared<Slot>();
    s->fn = std::move(fn);
    slots_.push_back(s);
    return Connection(s);
  }
  void operator()(Args... args) {
    slots_.remove_if([](const auto &s) { return !s->connected; });
    auto snapshot = slots_;
    for (auto &s : snapshot)
      s->fn(args...);
  }
};

int main() {
  Signal<int> changed;
  int seen = 0;
  std::vector<Signal<int>::Connection> held;
  held.push_back(changed.connect([&](int v) { seen = v; }));
  changed(4);
  auto copy = held.front();
  copy.disconnect();
  return seen + held.front().connected();
}
