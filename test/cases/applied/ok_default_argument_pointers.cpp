// Optional out-pointers default to null and are re-aimed at locals or rep only
// inside the method.
#include <string>
#include <vector>

struct Stats {
  int hits = 0, misses = 0;
};

class [[conf::owner]] WordSet {
  std::vector<std::string> words_;
  std::string separator_ = ", ";
  Stats stats_;

public:
  void add(const std::string &w = "none") { words_.push_back(w); }
  bool has(const std::string &w, Stats *stats = nullptr) {
    if (!stats)
      stats = &stats_;
    for (const auto &x : words_)
      if (x == w)
        return ++stats->hits, true;
    ++stats->misses;
    return false;
  }
  std::string join(const char *sep = nullptr,
                   std::size_t *count = nullptr) const {
    std::size_t ignored;
    if (!count)
      count = &ignored;
    if (!sep)
      sep = separator_.c_str();
    std::string out;
    for (const auto &w : words_)
      out += w + sep;
    *count = words_.size();
    return out;
  }
  Stats stats() const { return stats_; }
};
