// A pimpl class passes its rep-class Impl as the context of an external C timer API.
#include <memory>
#include <string>

extern "C" int evt_timer_add(int ms, void (*fn)(void*), void* ctx);
extern "C" void evt_timer_cancel(int id);

class [[conf::owner]] Heartbeat {
public:
  Heartbeat();
  ~Heartbeat();
  void start(int ms);
  long beats() const;

private:
  struct Impl;
  std::unique_ptr<Impl> d;
};

struct [[conf::rep]] Heartbeat::Impl {
  int timer = -1;
  long beats = 0;
  static void tick(void* p) { ++static_cast<Impl*>(p)->beats; }
};

Heartbeat::Heartbeat() : d(std::make_unique<Impl>()) {}
Heartbeat::~Heartbeat() {
  if (d->timer >= 0) evt_timer_cancel(d->timer);
}
void Heartbeat::start(int ms) {
  if (d->timer >= 0) return;
  d->timer = evt_timer_add(ms, &Impl::tick, d.get()); // LEAK
}
long Heartbeat::beats() const { return d->beats; }
