// BSD TAILQ macros thread rep nodes through a private head, and macro-made
// getters return copies.
#include <sys/queue.h>

#include <cstdint>
#include <string>

#define PROPERTY(type, name)                                                   \
public:                                                                        \
  type name() const { return name##_; }                                        \
  void set_##name(type const &v) { name##_ = v; }                              \
                                                                               \
private:                                                                       \
  type name##_{};

struct netif {
  int mtu;
};

class [[conf::owner]] route_table {
  struct [[conf::rep]] route {
    std::uint32_t prefix, mask;
    netif *dev;
    TAILQ_ENTRY(route) link;
  };
  TAILQ_HEAD(route_list, route) routes_;

  PROPERTY(std::string, label)
  PROPERTY(netif *, fallback)

public:
  route_table() { TAILQ_INIT(&routes_); }
  route_table(const route_table &) = delete;
  route_table &operator=(const route_table &) = delete;
  ~route_table() {
    while (route *r = TAILQ_FIRST(&routes_)) {
      TAILQ_REMOVE(&routes_, r, link);
      delete r;
    }
  }

  void add(std::uint32_t prefix, std::uint32_t mask, netif *dev) {
    route *r = new route{prefix, mask, dev, {}};
    TAILQ_INSERT_TAIL(&routes_, r, link);
  }

  netif *lookup(std::uint32_t addr) const {
    route *r;
    TAILQ_FOREACH(r, &routes_, link) {
      if ((addr & r->mask) == r->prefix)
        return r->dev;
    }
    return fallback_;
  }
};

int path_mtu(netif *eth) {
  route_table t;
  t.set_label("main");
  t.set_fallback(eth);
  t.add(0x0a000000, 0xff000000, eth);
  return t.lookup(0x0a000001)->mtu;
}
