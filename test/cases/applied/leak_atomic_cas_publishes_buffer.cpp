// compare_exchange publishes the address of a private trace ring in a global atomic.
#include <array>
#include <atomic>
#include <cstdint>

struct TraceRing {
  std::array<std::uint32_t, 64> events{};
  unsigned head = 0;
};

std::atomic<TraceRing*> g_crashRing{nullptr};
std::atomic<unsigned> g_totalEvents{0};

class [[conf::owner]] Tracer {
public:
  void record(std::uint32_t id) {
    ring_.events[ring_.head++ % ring_.events.size()] = id;
    g_totalEvents.fetch_add(1, std::memory_order_relaxed);
  }

  bool armCrashDump() {
    TraceRing* expected = nullptr;
    return g_crashRing.compare_exchange_strong(expected, &ring_); // LEAK
  }

  unsigned count() const { return ring_.head; }

private:
  TraceRing ring_;
};

unsigned boot() {
  static Tracer t;
  t.record(1);
  t.armCrashDump();
  return t.count();
}
