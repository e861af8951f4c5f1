// Hand-written append, move construction and move assignment each leave the
// source unable to reach the nodes.
#include <utility>

class [[conf::owner]] InstrList {
  struct [[conf::rep]] Instr {
    int opcode;
    Instr *next;
  };

public:
  InstrList() = default;
  InstrList(InstrList &&o) noexcept : first_(o.first_), last_(o.last_) {
    o.forget();
  }
  InstrList &operator=(InstrList &&o) noexcept {
    if (this != &o) {
      clear();
      first_ = std::exchange(o.first_, nullptr);
      last_ = std::exchange(o.last_, nullptr);
    }
    return *this;
  }
  ~InstrList() { clear(); }

  void emit(int opcode) {
    Instr *i = new Instr{opcode, nullptr};
    (last_ ? last_->next : first_) = i;
    last_ = i;
  }

  void append(InstrList &other) {
    if (!other.first_ || &other == this)
      return;
    if (last_)
      last_->next = other.first_;
    else
      first_ = other.first_;
    last_ = other.last_;
    other.first_ = other.last_ = nullptr;
  }

  void clear() {
    for (Instr *i = first_; i;)
      delete std::exchange(i, i->next);
    forget();
  }

private:
  void forget() { first_ = last_ = nullptr; }
  Instr *first_ = nullptr;
  Instr *last_ = nullptr;
};

InstrList mergeBlocks() {
  InstrList a, b;
  a.emit(1);
  b.emit(2);
  a.append(b);
  b = std::move(a);
  return b;
}
