// A memoising function returns a string_view of the entry that try_emplace has just made.
#include <string>
#include <string_view>
#include <unordered_map>

class [[conf::owner]] Romans {
  mutable std::unordered_map<int, std::string> memo_;
  mutable int misses_ = 0;
  static std::string compute(int n) {
    std::string s;
    for (; n >= 10; n -= 10) s += 'X';
    for (; n >= 5; n -= 5) s += 'V';
    return s.append(n, 'I');
  }

public:
  std::string_view spell(int n) const {
    if (n <= 0) return "nulla";
    auto [it, fresh] = memo_.try_emplace(n);
    auto &[key, text] = *it;
    if (fresh) {
      ++misses_;
      text = compute(key);
    }
    return text; // LEAK
  }
  std::string uncached(int n) const { return compute(n); }
  int misses() const { return misses_; }
  void forget() { memo_.clear(); }
};
