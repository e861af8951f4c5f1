// An inner island, rep of the outer one, is returned through its abstract base class.
#include <array>
#include <map>

struct Counters {
  virtual ~Counters() = default;
  virtual void add(int key, long amount) = 0;
};

class [[conf::owner]] [[conf::rep]] Stripe : public Counters {
  std::map<int, long> totals_;

public:
  void add(int key, long amount) override { totals_[key] += amount; }
  long total(int key) const {
    auto it = totals_.find(key);
    return it == totals_.end() ? 0 : it->second;
  }
};

class [[conf::owner]] StripedCounters {
  std::array<Stripe, 8> stripes_;

  Stripe &pick(unsigned thread) { return stripes_[thread % stripes_.size()]; }

public:
  Counters &local(unsigned thread) {
    return pick(thread); // LEAK
  }
  long total(int key) const {
    long sum = 0;
    for (const Stripe &stripe : stripes_)
      sum += stripe.total(key);
    return sum;
  }
};
