// Local scope guards hold references to members and die before the method
// returns.
#include <functional>
#include <stdexcept>
#include <utility>
#include <vector>

class Rollback {
  std::function<void()> undo_;

public:
  explicit Rollback(std::function<void()> f) : undo_(std::move(f)) {}
  ~Rollback() {
    if (undo_)
      undo_();
  }
  void commit() { undo_ = nullptr; }
};
template <class T> struct Restore {
  T &ref;
  T old;
  Restore(T &r, T now) : ref(r), old(std::exchange(r, now)) {}
  ~Restore() { ref = old; }
};

class [[conf::owner]] Ledger {
  std::vector<long> entries_;
  bool busy_ = false;

public:
  void post(long amount, const std::function<bool(long)> &approve) {
    Restore<bool> busy(busy_, true);
    auto &rows = entries_;
    rows.push_back(amount);
    Rollback undo([&rows] { rows.pop_back(); });
    if (!approve(rows.back()))
      throw std::runtime_error("refused");
    undo.commit();
  }
};
