// Client code calls a signal's module-only compaction method.
#include <algorithm>
#include <functional>
#include <vector>

template <class... Args> class [[conf::owner]] Signal {
  struct [[conf::rep]] Slot {
    int id;
    bool live;
    std::function<void(Args...)> fn;
  };
  Slot *slot(int id) {
    for (Slot &s : slots_)
      if (s.id == id) return &s;
    return nullptr;
  }
  std::vector<Slot> slots_;
  int nextId_ = 0;
  int depth_ = 0;

public:
  int connect(std::function<void(Args...)> fn) {
    slots_.push_back(Slot{++nextId_, true, std::move(fn)});
    return nextId_;
  }
  void disconnect(int id) {
    if (Slot *s = slot(id)) s->live = false;
    if (depth_ == 0) compact();
  }
  void emit(Args... args) {
    ++depth_;
    for (std::size_t i = 0; i < slots_.size(); ++i)
      if (slots_[i].live) slots_[i].fn(args...);
    if (--depth_ == 0) compact();
  }
  [[conf::module]] void compact() {
    auto dead = [](const Slot &s) { return !s.live; };
    slots_.erase(std::remove_if(slots_.begin(), slots_.end(), dead), slots_.end());
  }
};

int main() {
  Signal<int> resized;
  int width = 0;
  int id = resized.connect([&](int w) { width = w; });
  resized.emit(640);
  resized.disconnect(id);
  resized.compact(); // LEAK
  return width;
}
