// A lookup remembers its last hit in a thread_local pointer.
#include <map>
#include <string>

namespace detail {
struct Hint {
  const void *table = nullptr;
  int *slot = nullptr;
};
inline Hint &hint() {
  thread_local Hint h;
  return h;
}
} // namespace detail

class [[conf::owner]] Counters {
  std::map<std::string, int> counts_;

public:
  int bump(const std::string &name) {
    int &n = counts_[name];
    detail::Hint &h = detail::hint();
    h.table = this;
    h.slot = &n; // LEAK
    return ++n;
  }
  int total() const {
    int sum = 0;
    for (const auto &kv : counts_) sum += kv.second;
    return sum;
  }
};
