// An inbox takes another's whole chain with an atomic exchange and pushes each
// node.
#include <atomic>
#include <vector>
class [[conf::owner]] Inbox {
  struct [[conf::rep]] Message {
    Message *next;
    int code;
  };
  std::atomic<Message *> head_{nullptr};

  void push(Message *m) noexcept {
    m->next = head_.load(std::memory_order_relaxed);
    while (
        !head_.compare_exchange_weak(m->next, m, std::memory_order_release)) {
    }
  }

public:
  ~Inbox() { drain(); }
  void post(int code) { push(new Message{nullptr, code}); }
  void stealAll(Inbox &victim) noexcept {
    Message *m = victim.head_.exchange(nullptr, std::memory_order_acquire);
    while (m) {
      Message *next = m->next;
      push(m);
      m = next;
    }
  }
  std::vector<int> drain() {
    std::vector<int> codes;
    for (Message *m = head_.exchange(nullptr); m;) {
      Message *next = m->next;
      codes.push_back(m->code);
      delete m;
      m = next;
    }
    return codes;
  }
};
