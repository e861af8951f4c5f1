// A pool registers the address of one of its counters with a metrics singleton.
#include <map>
#include <string>
#include <vector>

class Metrics {
  std::map<std::string, long *> gauges_;
  std::map<std::string, long> constants_;

public:
  static Metrics &instance() {
    static Metrics m;
    return m;
  }
  void constant(const std::string &name, const long &v) { constants_[name] = v; }
  void gauge(const std::string &name, long &v) { gauges_[name] = &v; } // LEAK
};

class [[conf::owner]] IdPool {
  std::vector<int> free_;
  long capacity_, live_ = 0;

public:
  explicit IdPool(int n) : capacity_(n) {
    while (n--) free_.push_back(n);
    Metrics::instance().constant("pool.capacity", capacity_);
    Metrics::instance().gauge("pool.live", live_); // LEAK
  }
  int acquire() {
    int id = free_.back();
    free_.pop_back();
    ++live_;
    return id;
  }
};
