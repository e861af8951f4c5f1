// Head and tail travel as one struct through private take and give helpers.
#include <utility>

class [[conf::owner]] RetireList {
  struct [[conf::rep]] Record {
    unsigned epoch;
    Record *next;
  };
  struct Chain {
    Record *first = nullptr;
    Record *last = nullptr;
  };
  Chain chain_;

  Chain takeAll() {
    Chain all = chain_;
    chain_ = Chain{};
    return all;
  }
  void give(Chain more) {
    if (!more.first)
      return;
    if (chain_.last)
      chain_.last->next = more.first;
    else
      chain_.first = more.first;
    chain_.last = more.last;
  }

public:
  RetireList() = default;
  RetireList(RetireList &&other) noexcept : chain_(other.takeAll()) {}
  ~RetireList() {
    for (Record *r = chain_.first; r;)
      delete std::exchange(r, r->next);
  }
  void retire(unsigned epoch) {
    auto *r = new Record{epoch, nullptr};
    give({r, r});
  }
  void flushTo(RetireList &global) { global.give(takeAll()); }
};
