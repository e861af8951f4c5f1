// A lock-free mailbox links rep nodes with compare_exchange and steals another
// mailbox's chain with exchange.
#include <atomic>
#include <string>
#include <utility>
#include <vector>

template <class Msg> class [[conf::owner]] Mailbox {
  struct [[conf::rep]] Cell {
    Msg msg;
    Cell *next;
  };

public:
  Mailbox() = default;
  Mailbox(Mailbox &&other) noexcept : top_(other.top_.exchange(nullptr)) {}
  ~Mailbox() { drain(); }

  void post(Msg m) {
    Cell *c = new Cell{std::move(m), top_.load(std::memory_order_relaxed)};
    while (!top_.compare_exchange_weak(c->next, c, std::memory_order_release)) {
    }
  }

  std::vector<Msg> drain() {
    std::vector<Msg> out;
    for (Cell *c = top_.exchange(nullptr, std::memory_order_acquire); c;) {
      out.push_back(std::move(c->msg));
      delete std::exchange(c, c->next);
    }
    return out;
  }

  bool empty() const { return top_.load() == nullptr; }

private:
  std::atomic<Cell *> top_{nullptr};
};

std::size_t actor() {
  Mailbox<std::string> a;
  a.post("ping");
  Mailbox<std::string> b(std::move(a));
  return b.drain().size() + a.empty();
}
